package dev.stackmark.drivers.internal.natives.unwind;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The frames of a snapshot, with their sizes. gdb unwinds about 3,000 frames a second, and a recursion may have a
 * hundred times that. But a return address that gdb has passed once has a known frame, so the stack is followed from one
 * such address to the next, and gdb is asked again only where a new one turns up.
 */
public final class Backtrace {
    private static final int FIRST_BATCH = 250;
    private static final int BATCHES = 7;

    /** gdb resumes this far back, so that it passes the frames in which registers were saved. */
    private static final int OVERLAP = 50;

    /** The size of a frame that calls {@code alloca}. */
    private static final long VARYING = -1;

    /** More than the function that starts a thread takes. */
    private static final long OUTERMOST_BYTES = 64;

    private final Snapshot snapshot;
    private final List<Frame> frames = new ArrayList<>();
    private final Map<Long, Known> byReturnAddress = new HashMap<>();

    private record Known(Frame frame, long bytes) {
        /** Where the frame pointer is when a frame like this one lies at an address. */
        long framePointerAt(long sp, long inherited) {
            long offset = frame.position().fp() - frame.position().sp();
            return offset == bytes - 2 * Snapshot.WORD ? sp + offset : inherited;
        }
    }

    private Backtrace(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Why no function can be named here. */
    public static Optional<String> obstacle() {
        return Programs.find("gdb").isPresent()
                ? Optional.empty()
                : Optional.of("no function is named, as gdb is not on the PATH");
    }

    /**
     * Lines such as {@code parse(json.c:12) [48 bytes]}, innermost first; none if gdb is missing or fails.
     *
     * @param files the tracer's, without their extensions
     */
    public static List<String> of(Path files) {
        Optional<Path> program = Programs.find("gdb");
        if (program.isEmpty()) {
            return List.of();
        }
        try {
            var snapshot = new Snapshot(Path.of(files + ".stack"));
            var backtrace = new Backtrace(snapshot);
            backtrace.unwind(new Gdb(
                    program.get(), snapshot, LoadedFile.in(Path.of(files + ".maps")), files.resolveSibling("")));
            return backtrace.lines();
        } catch (IOException e) {
            throw RunFailedException.cannot("unwind " + files, e);
        }
    }

    private void unwind(Gdb gdb) throws IOException {
        frames.addAll(gdb.unwind(snapshot.position(), FIRST_BATCH));
        boolean isCutShort = functionsIn(frames) == FIRST_BATCH;
        for (int batch = 1; isCutShort && batch < BATCHES && frames.size() > 2; batch++) {
            frames.remove(frames.size() - 1); // It may lack some of its functions.
            learn();
            followKnownFrames();
            int resumeAt = Math.max(1, frames.size() - OVERLAP);
            Position at = frames.get(resumeAt).position();
            // gdb looks up the innermost frame by its own address, which must lie within the call.
            List<Frame> more = gdb.unwind(new Position(at.pc() - 1, at.sp(), at.fp()), FIRST_BATCH << batch);
            isCutShort = functionsIn(more) == FIRST_BATCH << batch;
            if (resumeAt + more.size() > frames.size()) {
                frames.subList(resumeAt + 1, frames.size()).clear();
                frames.addAll(more.subList(1, more.size()));
            }
        }
    }

    private static int functionsIn(List<Frame> frames) {
        return frames.stream().mapToInt(frame -> frame.functions().size()).sum();
    }

    private void learn() {
        for (int i = 1; i + 1 < frames.size(); i++) {
            byReturnAddress.merge(
                    frames.get(i).position().pc(),
                    new Known(frames.get(i), bytesOf(i)),
                    (old, now) -> old.bytes() == now.bytes() ? old : new Known(old.frame(), VARYING));
        }
    }

    private void followKnownFrames() {
        Position at = frames.get(frames.size() - 1).position();
        Known known = byReturnAddress.get(at.pc());
        while (known != null && known.bytes() != VARYING) {
            long sp = at.sp() + known.bytes();
            long pc = snapshot.wordAt(sp - Snapshot.WORD);
            known = byReturnAddress.get(pc);
            if (known != null) {
                at = new Position(pc, sp, known.framePointerAt(sp, at.fp()));
                frames.add(new Frame(at, known.frame().functions()));
            }
        }
    }

    private long bytesOf(int frame) {
        long outer =
                frame + 1 < frames.size() ? frames.get(frame + 1).position().sp() : snapshot.top();
        return outer - frames.get(frame).position().sp();
    }

    /** A frame's bytes go to its own function, and none to those inlined into it. */
    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < frames.size(); i++) {
            lines.addAll(frames.get(i).functions());
            long bytes = bytesOf(i);
            if (i + 1 < frames.size()) {
                lines.add(lines.remove(lines.size() - 1) + " [" + bytes + " bytes]");
            } else if (bytes > OUTERMOST_BYTES) {
                lines.add("(frames that gdb could not unwind) [" + bytes + " bytes]");
            }
        }
        return lines;
    }
}
