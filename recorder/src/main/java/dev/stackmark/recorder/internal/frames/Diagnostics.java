package dev.stackmark.recorder.internal.frames;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What the recorder says to the user. It goes past {@code System.err}, which the recorded program may have replaced. */
public final class Diagnostics {
    private static final int RUN_FAILED = 3;
    private static final int MAX_FRAMES_SHOWN = 200;
    private static final PrintStream ERR =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

    private Diagnostics() {}

    public static void warn(String message) {
        ERR.println("stackmark: " + message);
    }

    /** Never returns; the result lets a caller write {@code throw}. */
    static Error halt(String message) {
        warn(message);
        Recording.saveCurrent();
        Runtime.getRuntime().halt(RUN_FAILED);
        return new AssertionError(message);
    }

    /** Halts, showing the {@code recorded} stack, innermost first, beside the true one. */
    static Error halt(String message, List<Edge> recorded) {
        List<String> marks = recorded.stream()
                .map(edge -> edge.describe() + ", " + edge.bytes + " bytes")
                .toList();
        return halt(message + listing("Recorded stack", marks) + listing("True stack", TrueStack.frames()));
    }

    private static String listing(String title, List<?> frames) {
        StringBuilder text = new StringBuilder("\n" + title + ", innermost first:");
        frames.stream()
                .limit(MAX_FRAMES_SHOWN)
                .forEach(frame -> text.append("\n    ").append(frame));
        if (frames.size() > MAX_FRAMES_SHOWN) {
            text.append("\n    and ").append(frames.size() - MAX_FRAMES_SHOWN).append(" more");
        }
        return text.toString();
    }
}
