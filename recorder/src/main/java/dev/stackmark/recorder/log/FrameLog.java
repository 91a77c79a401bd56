package dev.stackmark.recorder.log;

import java.nio.file.Path;
import java.util.List;

/**
 * What a recorded run leaves behind.
 *
 * @param rows each distinct row, in the order in which it was first seen
 * @param deepest the deepest stack that was seen, outermost frame first; empty if it is not known
 */
public record FrameLog(List<FrameRow> rows, List<FrameRow> deepest) {
    /** The header of the log, and of the file that holds its deepest stack. */
    public static final List<String> COLUMNS = List.of("function", "file", "line", "caller", "bytes");

    public FrameLog {
        rows = List.copyOf(rows);
        deepest = List.copyOf(deepest);
    }

    /** Where the deepest stack of {@code log} is kept, a frame to a line. */
    public static Path deepestFile(Path log) {
        return log.resolveSibling(log.getFileName() + ".deepest");
    }

    /** The size of the deepest stack, from its outermost mark to its innermost. */
    public long deepestBytes() {
        return deepest.stream().mapToLong(FrameRow::bytes).sum();
    }
}
