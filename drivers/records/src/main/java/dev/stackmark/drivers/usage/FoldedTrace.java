package dev.stackmark.drivers.usage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A stack trace, innermost frame first, in which each recursion appears once with its count. */
public record FoldedTrace(List<Run> runs) {
    private static final int LONGEST_CYCLE = 128;

    /** The classes through which a meter calls its task. */
    private static final List<String> TASK_CALLERS =
            List.of("dev.stackmark.recorder.CallingThread", "dev.stackmark.recorder.FreshThread");

    /** Frames that occur {@code repeats} times in a row; 1 outside a recursion. */
    public record Run(List<String> frames, int repeats) {
        public Run {
            frames = List.copyOf(frames);
        }
    }

    public FoldedTrace {
        runs = List.copyOf(runs);
    }

    /** Folds frames, given innermost first. */
    public static FoldedTrace fold(List<String> frames) {
        List<Run> runs = new ArrayList<>();
        int plainFrom = 0;
        int at = 0;
        while (at < frames.size()) {
            Run cycle = widestCycle(frames, at);
            if (cycle.repeats() == 1) {
                at++;
                continue;
            }
            if (plainFrom < at) {
                runs.add(new Run(frames.subList(plainFrom, at), 1));
            }
            runs.add(cycle);
            at += cycle.frames().size() * cycle.repeats();
            plainFrom = at;
        }
        if (plainFrom < at) {
            runs.add(new Run(frames.subList(plainFrom, at), 1));
        }
        return new FoldedTrace(runs);
    }

    /** The cycle that covers most frames from {@code start} on; of equals, the shortest. */
    private static Run widestCycle(List<String> frames, int start) {
        int bestLength = 1;
        int bestRepeats = 1;
        for (int length = 1; length <= LONGEST_CYCLE && start + 2 * length <= frames.size(); length++) {
            int end = start + length;
            while (end < frames.size() && frames.get(end).equals(frames.get(end - length))) {
                end++;
            }
            int repeats = (end - start) / length;
            if (repeats > 1 && repeats * length > bestRepeats * bestLength) {
                bestLength = length;
                bestRepeats = repeats;
            }
        }
        return new Run(frames.subList(start, start + bestLength), bestRepeats);
    }

    /** The frames of an overflow in a measured task, less its callers, the task itself and any reflection. */
    public static List<String> ownFrames(StackOverflowError error) {
        StackTraceElement[] frames = error.getStackTrace();
        int end = 0;
        while (end < frames.length && !TASK_CALLERS.contains(frames[end].getClassName())) {
            end++;
        }
        if (end > 0 && end < frames.length) {
            end = without(frames, end - 1, List.of("java.lang.reflect.", "jdk.internal.reflect."));
        }
        return Arrays.stream(frames, 0, end).map(FoldedTrace::describe).toList();
    }

    /** Moves an end inwards, past the frames of classes with these prefixes. */
    private static int without(StackTraceElement[] frames, int end, List<String> prefixes) {
        int kept = end;
        while (kept > 0 && prefixes.stream().anyMatch(frames[kept - 1].getClassName()::startsWith)) {
            kept--;
        }
        return kept;
    }

    private static String describe(StackTraceElement frame) {
        String line = frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "";
        String place = frame.getFileName() == null ? "" : "(" + frame.getFileName() + line + ")";
        return frame.getClassName() + "." + frame.getMethodName() + place;
    }

    /** The number of frames before folding. */
    public long depth() {
        return runs.stream()
                .mapToLong(run -> (long) run.frames().size() * run.repeats())
                .sum();
    }

    /** A frame to a line, with each recursion indented under its count. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        for (Run run : runs) {
            boolean recursive = run.repeats() > 1;
            if (recursive) {
                lines.add(run.repeats() + " times:");
            }
            run.frames().forEach(frame -> lines.add((recursive ? "    at " : "at ") + frame));
        }
        return String.join("\n", lines);
    }
}
