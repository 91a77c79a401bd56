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
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a frame log and the deepest stack beside it. A program that was killed may have left half a last line. */
public final class FrameLogReader {

    private static final int STACK_WORD = 8;

    private FrameLogReader() {}

    public static FrameLog read(Path log, Progress progress) {
        List<FrameRow> rows = readForgivingLastLine(log, progress);
        Path deepest = FrameLog.deepestFile(log);
        return new FrameLog(rows, Files.exists(deepest) ? readForgivingLastLine(deepest, progress) : List.of());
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
            byte[] bytes = Files.readAllBytes(file);
            int length = lengthOfWholeLines(bytes);
            if (length == bytes.length) {
                return Optional.empty();
            }
            Path copy = Files.createTempFile("stackmark-", ".csv");
            try {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    out.write(bytes, 0, length);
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

    private static int lengthOfWholeLines(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
            end--;
        }
        // In little-endian UTF-16, a line end has a zero byte after it.
        return end % 2 == 1 && end < bytes.length && bytes[end] == 0 ? end + 1 : end;
    }

    private static List<FrameRow> readRows(Path file) {
        List<FrameRow> rows = new ArrayList<>();
        Map<FrameRow, FrameRow> distinct = new HashMap<>(); // A deep stack is a few rows many times over.
        CsvInput.read(file, FrameLog.COLUMNS, row -> rows.add(distinct.computeIfAbsent(parse(row), it -> it)));
        return rows;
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
