package dev.stackmark.reports.internal.document;

import dev.stackmark.drivers.usage.FoldedTrace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of a stack: one frame, or a cycle of frames that recursion repeats. */
public record Run(List<Frame> frames, int times) {

    /** A function, its file and line, and its bytes, which are 0 where they were not measured. */
    public record Frame(String function, String place, long bytes) {

        private static final Pattern JAVA_METHOD =
                Pattern.compile("[\\w.$/@]*?([A-Z][\\w$]*\\.[\\w$<>]+)(?:\\(.*\\))?");

        private static final Pattern IN_TRACE = Pattern.compile(
                "(.*?)(?:\\(([^()]*(?:\\w\\.\\w+|:\\d+))\\))?(?: \\[(\\d{1,18}) bytes?])?", Pattern.DOTALL);

        /** Reads a line of a trace: {@code function(file.c:12) [48 bytes]}, where place and bytes may be missing. */
        public static Frame parse(String text) {
            Matcher parts = IN_TRACE.matcher(text);
            if (!parts.matches()) {
                return new Frame(text, "", 0);
            }
            return new Frame(
                    parts.group(1),
                    Objects.requireNonNullElse(parts.group(2), ""),
                    parts.group(3) == null ? 0 : Long.parseLong(parts.group(3)));
        }

        /** {@code Tree.height} for {@code demo.Tree.height(Node)}. A name of another shape stays whole. */
        public String shortName() {
            Matcher method = JAVA_METHOD.matcher(function);
            return method.matches() ? method.group(1) : function;
        }
    }

    public static List<Run> of(FoldedTrace trace) {
        return trace.runs().stream()
                .map(run -> new Run(run.frames().stream().map(Frame::parse).toList(), run.repeats()))
                .toList();
    }

    /** Folds a stack. Outside a recursion, each frame is a run of its own. */
    public static List<Run> fold(List<Frame> stack) {
        Map<Frame, String> keys = new HashMap<>();
        List<String> keyed = stack.stream()
                .map(frame -> keys.computeIfAbsent(frame, unseen -> Integer.toString(keys.size())))
                .toList();
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (FoldedTrace.Run run : FoldedTrace.fold(keyed).runs()) {
            List<Frame> frames =
                    List.copyOf(stack.subList(start, start + run.frames().size()));
            if (run.repeats() > 1) {
                runs.add(new Run(frames, run.repeats()));
            } else {
                frames.forEach(frame -> runs.add(new Run(List.of(frame), 1)));
            }
            start += frames.size() * run.repeats();
        }
        return runs;
    }

    public long bytesPerLevel() {
        return frames.stream().mapToLong(Frame::bytes).sum();
    }

    public long bytes() {
        return bytesPerLevel() * times;
    }

    /** "these 4 frames × 212, 448 bytes a level"; empty where nothing repeats. */
    public String caption() {
        if (times == 1) {
            return "";
        }
        String cycle = frames.size() == 1 ? "this frame" : "these " + frames.size() + " frames";
        String cost = bytesPerLevel() == 0 ? "" : ", " + Words.count(bytesPerLevel(), "byte") + " a level";
        return cycle + " × " + Words.grouped(times) + cost;
    }
}
