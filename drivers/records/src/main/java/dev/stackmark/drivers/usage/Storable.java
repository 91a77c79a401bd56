package dev.stackmark.drivers.usage;

import dev.stackmark.records.intermodule.text.TextInput;
import java.util.regex.Pattern;

/** Tests can be named anything and say anything. This makes of it text that the readers take back. */
final class Storable {
    /** Three such cells fit a line, even if all their characters are quotes, which CSV doubles. */
    private static final int LONGEST = TextInput.MAX_LINE_CHARS / 8;

    private static final Pattern HALF_A_PAIR = Pattern.compile("\\p{Cs}");

    private Storable() {}

    static String name(String name) {
        return name.isEmpty() ? "(unnamed)" : text(name);
    }

    /** Texts that differed still do, so that no two tests get one name. */
    static String text(String text) {
        String cut = text.length() <= LONGEST
                ? text
                : text.substring(0, LONGEST) + "... " + Integer.toHexString(text.hashCode());
        return HALF_A_PAIR
                .matcher(cut)
                .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
    }
}
