package dev.stackmark.tcl.internal.events;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.channel.Watchers;
import dev.stackmark.tcl.internal.encoding.Encoding;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code fcopy}: copies from one channel to another, at once or from the event loop. */
public final class Copy {
    private static final Choices OPTIONS = new Choices("option", "-size", "-command");
    private static final int FOREGROUND_CHUNK = 1 << 16;

    private final Interp interp;
    private final Channel in;
    private final Channel out;
    private final boolean inWasBlocking;
    private final boolean outWasBlocking;
    private long remaining = Long.MAX_VALUE;
    private long total;
    private @Nullable Value callback;
    private final List<Step> steps = new ArrayList<>();

    /** The direction in which a background copy waits. */
    private int awaited;

    private Copy(Interp interp, Channel in, Channel out) {
        this.interp = interp;
        this.in = in;
        this.out = out;
        this.inWasBlocking = in.isBlocking();
        this.outWasBlocking = out.isBlocking();
    }

    public static Value invoke(Interp interp, Value[] args) {
        if (args.length != 3 && args.length != 5 && args.length != 7) {
            throw Usage.error(args, 1, "input output ?-size size? ?-command callback?");
        }
        ChannelTable table = ChannelTable.of(interp);
        Copy copy = new Copy(
                interp,
                table.get(args[1]).openFor(Driver.READ),
                table.get(args[2]).openFor(Driver.WRITE));
        for (int i = 3; i < args.length; i += 2) {
            if (OPTIONS.match(args[i]).equals("-size")) {
                copy.remaining = args[i + 1].toLong() < 0 ? Long.MAX_VALUE : args[i + 1].toLong();
            } else if (Flags.TCL_NO_EVENTS) {
                throw new TclException(
                        "this interpreter was built without an event loop", "TCL", "UNSUPPORTED", "EVENTS");
            } else {
                copy.callback = args[i + 1];
            }
        }
        return copy.start();
    }

    private Value start() {
        if (in.isBusy(Driver.READ) || out.isBusy(Driver.WRITE)) {
            throw new TclException("channel \"" + (in.isBusy(Driver.READ) ? in : out).name() + "\" is busy");
        }
        claim(true, callback == null, callback == null);
        if (!Flags.TCL_NO_EVENTS && callback != null) {
            for (Step step : List.of(new Step(in, Driver.READ), new Step(out, Driver.WRITE))) {
                steps.add(step);
                step.watchers.add(step);
            }
            await(remaining == 0 ? Driver.WRITE : Driver.READ);
            return Value.empty();
        }
        try {
            while (!copyChunk(FOREGROUND_CHUNK)) {
                interp.checkpoint();
            }
        } finally {
            release();
        }
        return Value.of(total);
    }

    private void claim(boolean busy, boolean inBlocks, boolean outBlocks) {
        in.setBusy(Driver.READ, busy);
        out.setBusy(Driver.WRITE, busy);
        try {
            // A copy the other way may still be using either channel, and has the last word.
            if (in.isBlocking() != inBlocks && !in.isBusy(Driver.WRITE)) {
                in.setBlocking(inBlocks);
            }
            if (out.isBlocking() != outBlocks && !out.isBusy(Driver.READ)) {
                out.setBlocking(outBlocks);
            }
        } catch (IOException failure) {
            throw Errno.of(failure).error("error setting blocking mode");
        }
    }

    private void release() {
        claim(false, inWasBlocking, outWasBlocking);
    }

    /** Says whether the copy is complete. */
    private boolean copyChunk(int most) {
        // Like encodings cancel out, and a binary channel stands for UTF-8 when the other one has an encoding.
        boolean alike = in.encoding().name().equals(out.encoding().name());
        boolean raw = alike && in.encoding().unitSize() == 1;
        String chunk;
        try {
            Encoding decoder =
                    raw ? Encodings.BINARY : in.encoding() == Encodings.BINARY ? Encodings.UTF_8 : in.encoding();
            chunk = in.input.readSome((int) Math.min(most, remaining), decoder);
        } catch (IOException failure) {
            throw in.error("error reading", failure);
        } catch (TclException scripted) {
            throw new TclException("error reading \"" + in.name() + "\": " + scripted.getMessage());
        }
        try {
            if (raw || out.encoding() == Encodings.BINARY) {
                out.output.write(chunk, false, raw ? Encodings.BINARY : Encodings.UTF_8);
            } else {
                out.output.write(chunk, false);
            }
            out.output.flush();
        } catch (IOException failure) {
            throw out.error("error writing", failure);
        } catch (TclException scripted) {
            throw new TclException("error writing \"" + out.name() + "\": " + scripted.getMessage());
        }
        total += chunk.length();
        remaining -= chunk.length();
        return remaining <= 0 || in.input.isAtEnd();
    }

    private void await(int direction) {
        awaited = direction;
        for (Step step : steps) {
            step.watchers.update();
        }
    }

    private EvalOutcome proceed() {
        try {
            if (!copyChunk(in.bufferSize())) {
                await(out.output.isStalled() || !in.input.isBlocked() ? Driver.WRITE : Driver.READ);
                return Value.empty();
            }
            return complete(Value.of(total));
        } catch (TclException failure) {
            return complete(Value.of(total), failure.result());
        }
    }

    private EvalOutcome complete(Value... report) {
        if (steps.isEmpty()) {
            return Value.empty(); // A scripted channel has closed one of the two meanwhile.
        }
        stop();
        return BackgroundErrors.guard(
                interp, interp.evalPrefix(Objects.requireNonNull(callback), interp.globalFrame(), report));
    }

    private void stop() {
        for (Step step : steps) {
            step.watchers.remove(step);
        }
        steps.clear();
        release();
    }

    /** Watches one of the two channels: for its turn, and so that closing it ends the copy. */
    private final class Step implements Watchers.Watcher {
        final int direction;
        final Watchers watchers;

        Step(Channel channel, int direction) {
            this.direction = direction;
            this.watchers = channel.watchers();
        }

        @Override
        public int direction() {
            return direction & awaited;
        }

        @Override
        public Interp owner() {
            return interp;
        }

        @Override
        public EvalOutcome ready() {
            return proceed();
        }

        @Override
        public void dismissed() {
            stop();
        }
    }
}
