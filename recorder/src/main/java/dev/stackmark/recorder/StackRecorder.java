package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.frames.Recording;
import dev.stackmark.recorder.internal.frames.ThreadFrames;
import java.nio.file.Path;

/**
 * Logs the stack that functions and blocks take, read from the real stack pointer. Each thread has its own marks.
 *
 * <pre>{@code
 * StackRecorder.mark("parse");
 * try {
 *     ...
 * } finally {
 *     StackRecorder.pop("parse");
 * }
 * }</pre>
 *
 * <p>A wrong {@link #pop} and a {@link #stopOn} that hits halt the JVM with status 3, after saving the log. An exception
 * would be lost to the first {@code catch} on its way out.
 */
public final class StackRecorder {
    /** The system property that names the log. */
    public static final String LOG_PROPERTY = Recording.LOG_PROPERTY;

    /** The system property that names a function or block, to halt as soon as it is marked. */
    public static final String STOP_PROPERTY = Recording.STOP_PROPERTY;

    private StackRecorder() {}

    /**
     * Starts the log, unless it is started. The first mark does so too. The log is the file named by {@link
     * #LOG_PROPERTY}, or else by the variable {@code STACKMARK_LOG}, or else {@code stackmark-frames.csv}.
     */
    public static void init() {
        Recording.current();
    }

    /** Finishes the log that is being written, if any, and starts a new one. */
    public static void init(Path log) {
        Recording.start(log);
    }

    /** Marks the entry into a function or block. */
    public static void mark(String name) {
        ThreadFrames.current().push(name, false);
    }

    /** Marks the exit from it. It halts if the innermost mark has another name. */
    public static void pop(String name) {
        ThreadFrames.current().pop(name);
    }

    /** Halts if this thread is inside {@code name}. A function's parameter list may be left out. */
    public static void stopOn(String name) {
        ThreadFrames.current().stopOn(name);
    }

    /** Saves the deepest stack now, as a normal exit of the JVM does. Rows are always saved as they are found. */
    public static void flush() {
        Recording.current().saveDeepest();
    }
}
