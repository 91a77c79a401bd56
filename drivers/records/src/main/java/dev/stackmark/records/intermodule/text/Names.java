package dev.stackmark.records.intermodule.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Column names, keys and keywords, which are the same in any letter case and spacing. */
final class Names {
    private static final Pattern SPACING = Pattern.compile("[\\h_.-]+");

    private Names() {}

    /** "Peak Bytes", "peak-bytes" and "PEAK_BYTES" all give "peakbytes". */
    static String fold(String name) {
        return SPACING.matcher(TextInput.trim(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
