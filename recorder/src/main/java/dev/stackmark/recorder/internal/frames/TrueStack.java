package dev.stackmark.recorder.internal.frames;

import java.util.Arrays;
import java.util.List;

/** The Java stack of the code that called the recorder. */
final class TrueStack {
    private static final String OWN_PACKAGE = TrueStack.class.getPackageName() + '.';
    private static final String PUBLIC_ENTRY = "dev.stackmark.recorder.StackRecorder";

    /** A longer trace may have been cut at the JVM's limit of 1024. */
    private static final int SURELY_WHOLE_FRAMES = 1000;

    private TrueStack() {}

    /** Innermost first, and as many as the JVM puts in a trace. A StackWalker would disguise an overflow of its own. */
    static List<StackTraceElement> frames() {
        StackTraceElement[] trace = new Throwable().getStackTrace();
        int first = 0;
        while (first < trace.length - 1 && isRecorder(trace[first].getClassName())) {
            first++;
        }
        return Arrays.asList(trace).subList(first, trace.length);
    }

    /** Whether {@code count} frames may be of {@code method}, which is given as {@code demo.Tree.height(}. */
    static boolean mayHold(String method, long count) {
        List<StackTraceElement> frames = frames();
        long found = frames.stream()
                .filter(frame -> method.equals(frame.getClassName() + '.' + frame.getMethodName() + '('))
                .count();
        return found >= count || frames.size() > SURELY_WHOLE_FRAMES;
    }

    private static boolean isRecorder(String className) {
        return className.startsWith(OWN_PACKAGE) || className.equals(PUBLIC_ENTRY);
    }
}
