package dev.stackmark.drivers.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.internal.trial.Aside;
import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The conversation between a sweep and its worker. It has a socket of its own, as the standard streams belong to the
 * tests. Both ends come from one build, so the encoding is private and carries no version.
 */
@SuppressWarnings("EnumOrdinal") // Never stored, and read by the same build.
public final class Wire {
    private enum Tag {
        READY,
        BEGAN,
        OVERFLOWED,
        ENDED,
        FINISHED
    }

    private final SocketChannel channel;

    public Wire(SocketChannel channel) {
        this.channel = channel;
    }

    public void send(Assignment assignment) {
        write(new Frame()
                .flag(true)
                .text(assignment.harnessClass())
                .texts(assignment.arguments())
                .number(assignment.ceilingBytes())
                .flag(assignment.otherThreads()));
    }

    public void send(Plan plan) {
        Frame frame = new Frame().flag(false).number(plan.trials().size());
        plan.trials().forEach((test, trial) -> frame.text(test).trial(trial));
        write(frame.trial(plan.otherwise()).text(plan.lastTest().orElse("")));
    }

    /** Waits for the next assignment or plan, and hands it to one of the two. */
    void receive(Consumer<Assignment> assigned, Consumer<Plan> planned) throws IOException {
        ByteBuffer in = read();
        if (flag(in)) {
            assigned.accept(assignment(in));
        } else {
            planned.accept(plan(in));
        }
    }

    Assignment receiveFirstAssignment() throws IOException {
        return assignment(read().position(1));
    }

    private static Assignment assignment(ByteBuffer in) {
        return new Assignment(text(in), texts(in), in.getLong(), flag(in));
    }

    private static Plan plan(ByteBuffer in) {
        Map<String, Trial> trials = new HashMap<>();
        for (long left = in.getLong(); left > 0; left--) {
            trials.put(text(in), trial(in));
        }
        return new Plan(trials, trial(in), Optional.of(text(in)).filter(test -> !test.isEmpty()));
    }

    void send(Event event) {
        var frame = new Frame();
        if (event instanceof Event.Began began) {
            frame.constant(Tag.BEGAN).text(began.test());
        } else if (event instanceof Event.Ended ended) {
            Observation seen = ended.observation();
            frame.constant(Tag.ENDED).text(seen.test()).constant(seen.status()).text(seen.reason());
            frame.flag(seen.overflowed())
                    .number(seen.peakBytes())
                    .flag(seen.exact())
                    .number(seen.outerBytes())
                    .texts(seen.trace());
            frame.number(seen.aside().bytes())
                    .number(seen.aside().settableBytes())
                    .texts(seen.aside().trace());
        } else if (event instanceof Event.Ready ready) {
            Conditions conditions = ready.conditions();
            frame.constant(Tag.READY).text(conditions.jvm()).text(conditions.platform());
            frame.text(conditions.method()).number(conditions.overheadBytes()).texts(conditions.caveats());
        } else if (event instanceof Event.Finished finished) {
            frame.constant(Tag.FINISHED).text(finished.problem());
        } else {
            frame.constant(Tag.OVERFLOWED);
        }
        write(frame);
    }

    /** Waits for the next event; {@link EOFException} means that the worker is gone. */
    public Event receiveEvent() throws IOException {
        ByteBuffer in = read();
        return switch (Tag.values()[in.get()]) {
            case READY -> new Event.Ready(new Conditions(text(in), text(in), text(in), in.getLong(), texts(in)));
            case BEGAN -> new Event.Began(text(in));
            case OVERFLOWED -> new Event.Overflowed();
            case ENDED ->
                new Event.Ended(new Observation(
                        text(in),
                        Status.values()[in.get()],
                        text(in),
                        flag(in),
                        in.getLong(),
                        flag(in),
                        in.getLong(),
                        texts(in),
                        new Aside(in.getLong(), in.getLong(), texts(in))));
            case FINISHED -> new Event.Finished(text(in));
        };
    }

    private void write(Frame frame) {
        // A test may leave its thread interrupted, and that would close the channel.
        boolean interrupted = Thread.interrupted();
        try {
            ByteBuffer bytes = frame.withLength();
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private ByteBuffer read() throws IOException {
        return readExactly(readExactly(Integer.BYTES).getInt());
    }

    private ByteBuffer readExactly(int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    private static boolean flag(ByteBuffer in) {
        return in.get() != 0;
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[(int) in.getLong()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    private static List<String> texts(ByteBuffer in) {
        List<String> texts = new ArrayList<>();
        for (long left = in.getLong(); left > 0; left--) {
            texts.add(text(in));
        }
        return texts;
    }

    private static Trial trial(ByteBuffer in) {
        return new Trial(Trial.Kind.values()[in.get()], in.getLong(), flag(in));
    }

    /** One message under construction. */
    private static final class Frame {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream(128);

        Frame flag(boolean flag) {
            out.write(flag ? 1 : 0);
            return this;
        }

        Frame constant(Enum<?> constant) {
            out.write(constant.ordinal());
            return this;
        }

        Frame number(long number) {
            out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
            return this;
        }

        Frame text(String text) {
            byte[] bytes = text.getBytes(UTF_8);
            number(bytes.length);
            out.writeBytes(bytes);
            return this;
        }

        Frame texts(List<String> texts) {
            number(texts.size());
            texts.forEach(this::text);
            return this;
        }

        Frame trial(Trial trial) {
            return constant(trial.kind()).number(trial.bytes()).flag(trial.keepsTrace());
        }

        ByteBuffer withLength() {
            return ByteBuffer.allocate(Integer.BYTES + out.size())
                    .putInt(out.size())
                    .put(out.toByteArray())
                    .flip();
        }
    }
}
