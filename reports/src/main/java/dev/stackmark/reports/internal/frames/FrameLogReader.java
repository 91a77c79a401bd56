package dev.stackmark.reports.internal.frames;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;
import dev.stackmark.records.intermodule.text.CsvInput;
import dev.stackmark.records.intermodule.text.CsvRow;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.text.TextInput;
import dev.stackmark.reports.internal.document.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a frame log and the deepest stack beside it. A program that was killed may have left half a last line. */
final class FrameLogReader {

    private static final int STACK_WORD = 8;

    /** The heap that a report may come to need for each distinct row, for each character of it, and for each repeat. */
    private static final long HEAP_PER_ROW = 1024;

    private static final long HEAP_PER_CHAR = 6;
    private static final long HEAP_PER_REPEAT = 96;

    private FrameLogReader() {}

    static FrameLog read(Path log, Progress progress) {
        List<FrameRow> rows = readForgivingLastLine(log, progress);
        Path deepest = FrameLog.deepestFile(log);
        return new FrameLog(rows, Files.exists(deepest) ? readForgivingLastLine(deepest, progress) : List.of());
    }

    /** The warning in {@code LOG.unrecorded}, if there is one. */
    static Optional<String> unrecorded(Path log) {
        Path file = log.resolveSibling(log.getFileName() + ".unrecorded");
        return Files.isRegularFile(file)
                ? TextInput.contentLines(file).stream()
                        .map(TextInput.Line::text)
                        .findFirst()
                : Optional.empty();
    }

    /** A last line without an end is kept if it looks whole, since editors save files so. */
    private static List<FrameRow> readForgivingLastLine(Path file, Progress progress) {
        List<FrameRow> rows;
        try {
            rows = readRows(file);
        } catch (BadInputException problem) {
            return warnOfCut(file, readWholeLines(file).orElseThrow(() -> problem), progress);
        }
        Optional<List<FrameRow>> shorter = readWholeLines(file).filter(whole -> whole.size() < rows.size());
        if (shorter.isEmpty()) {
            return rows;
        }
        if (looksCut(rows.get(rows.size() - 1).bytes())) {
            return warnOfCut(file, shorter.get(), progress);
        }
        progress.warn(file + ": the last line has no end, and may be truncated");
        return rows;
    }

    /** A real frame is two or more whole words, which the first digits of its size seldom are. */
    private static boolean looksCut(long bytes) {
        return bytes % STACK_WORD != 0 || bytes == STACK_WORD;
    }

    private static List<FrameRow> warnOfCut(Path file, List<FrameRow> rows, Progress progress) {
        progress.warn(file + ": the last line is truncated, and is left out");
        return rows;
    }

    /** The rows before an unended last line; empty if there is no such line, or if they are at fault too. */
    private static Optional<List<FrameRow>> readWholeLines(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > TextInput.MAX_FILE_BYTES) {
                return Optional.empty();
            }
            long length = lengthOfWholeLines(file);
            if (length == Files.size(file)) {
                return Optional.empty();
            }
            Path copy = Files.createTempFile("stackmark-", ".csv");
            try {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    Files.copy(file, out);
                }
                try (var whole = new RandomAccessFile(copy.toFile(), "rw")) {
                    whole.setLength(length);
                }
                return Optional.of(readRows(copy));
            } finally {
                Files.delete(copy);
            }
        } catch (BadInputException elsewhere) {
            return Optional.empty();
        } catch (IOException e) {
            throw RunFailedException.cannot("read " + file, e);
        }
    }

    /** Only the end is read, as far back as the longest line goes. */
    private static long lengthOfWholeLines(Path file) throws IOException {
        long skipped = Math.max(0, Files.size(file) - 4L * TextInput.MAX_LINE_CHARS) & ~1L;
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(skipped);
            return skipped + lengthOfWholeLines(in.readAllBytes());
        }
    }

    private static int lengthOfWholeLines(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
            end--;
        }
        // In little-endian UTF-16, a line end has a zero byte after it.
        return end % 2 == 1 && end < bytes.length && bytes[end] == 0 ? end + 1 : end;
    }

    private static List<FrameRow> readRows(Path file) {
        var rows = new Rows();
        CsvInput.read(file, FrameLog.COLUMNS, rows::add);
        return rows.all;
    }

    /** Refuses a log as soon as its report could not fit, rather than after minutes of collecting garbage. */
    private static final class Rows {
        private final List<FrameRow> all = new ArrayList<>();
        private final Map<FrameRow, FrameRow> distinct = new HashMap<>(); // A deep stack is a few rows many times over.
        private final long heapBytes = Runtime.getRuntime().maxMemory();
        private long neededBytes;

        void add(CsvRow line) {
            FrameRow row = parse(line);
            FrameRow known = distinct.putIfAbsent(row, row);
            all.add(known == null ? row : known);
            neededBytes += known != null
                    ? HEAP_PER_REPEAT
                    : HEAP_PER_ROW
                            + HEAP_PER_CHAR
                                    * (row.function().length()
                                            + row.file().length()
                                            + row.caller().length());
            if (neededBytes > heapBytes) {
                throw line.error(
                        "the log is over the limit of " + Words.count(all.size() - 1L, "row") + " that a heap of "
                                + Words.grouped(heapBytes >> 20)
                                + " MiB can report on; record fewer classes, or allow more with STACKMARK_OPTS=-Xmx"
                                + Math.max(1, (4 * heapBytes + (1 << 29)) >> 30) + "g");
            }
        }
    }

    private static FrameRow parse(CsvRow row) {
        Field line = row.get("line");
        if (!line.isBlank() && line.count() > Integer.MAX_VALUE) {
            throw line.error("is too large");
        }
        FrameRow frame = new FrameRow(
                row.get("function").required(),
                row.get("file").text(),
                line.isBlank() ? 0 : (int) line.count(),
                row.get("caller").text(),
                row.get("bytes").count());
        if (frame.bytes() > 0 && frame.caller().isEmpty() && frame.file().isEmpty()) {
            throw row.error("has bytes, but no caller and no file; if it is a total, delete it");
        }
        return frame;
    }
}
