package dev.stackmark.recorder.internal.frames;

import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;

/** The CSV of a frame log. It is written by hand because the recorder brings no library into a recorded program. */
final class LogLines {
    static final String HEADER = String.join(",", FrameLog.COLUMNS) + '\n';

    private static final String NEEDS_QUOTES = ",;\"#\t\r\n";
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private LogLines() {}

    static String of(FrameRow row) {
        return cell(row.function())
                + ','
                + cell(row.file())
                + ','
                + row.line()
                + ','
                + cell(row.caller())
                + ','
                + row.bytes()
                + '\n';
    }

    private static String cell(String text) {
        String guarded = looksLikeFormula(text) ? '\'' + text : text;
        return needsQuotes(text) ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < NEEDS_QUOTES.length(); i++) {
            if (text.indexOf(NEEDS_QUOTES.charAt(i)) >= 0) {
                return true;
            }
        }
        return !text.equals(text.strip());
    }

    /** Such text gets an apostrophe, which keeps spreadsheets from running it and which the log's reader takes off. */
    private static boolean looksLikeFormula(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != '\'') {
                return FORMULA_STARTS.indexOf(text.charAt(i)) >= 0;
            }
        }
        return false;
    }
}
