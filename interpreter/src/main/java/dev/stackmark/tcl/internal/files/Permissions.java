package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a file's permissions as a number, as {@code ls} shows them, or as changes in the manner of {@code chmod}. */
final class Permissions {
    private static final int ALL_BITS = 07777;
    private static final int STICKY = 01000;
    private static final int SET_USER = 04000;
    private static final int MALFORMED = -1;
    private static final String LISTING = "rwxrwxrwx";
    private static final int[] CLASS_BITS = {04700, 02070, 01007, ALL_BITS};
    private static final int[] RIGHT_BITS = {0444, 0222, 0111, 06000, STICKY};

    private Permissions() {}

    static int parse(Value word, Path file) throws IOException {
        if (word.asNumber() instanceof IntValue number) {
            return (int) number.value & ALL_BITS;
        }
        int mode = parseListing(word.toString());
        if (mode == MALFORMED) {
            mode = FileKind.modeOf(file) & ALL_BITS;
            for (String change : word.toString().split(",", -1)) {
                mode = mode == MALFORMED ? mode : apply(change, mode);
            }
        }
        if (mode == MALFORMED) {
            throw new TclException("unknown permission string format \"" + word + "\"", "TCL", "VALUE", "PERMISSION");
        }
        return mode;
    }

    private static int parseListing(String text) {
        int mode = text.length() == LISTING.length() ? 0 : MALFORMED;
        for (int i = 0; i < text.length() && mode != MALFORMED; i++) {
            char c = text.charAt(i);
            int bit = 0400 >> i;
            if (c == LISTING.charAt(i)) {
                mode |= bit;
            } else if (i % 3 == 2 && Character.toLowerCase(c) == (i == LISTING.length() - 1 ? 't' : 's')) {
                mode |= (SET_USER >> (i / 3)) | (Character.isLowerCase(c) ? bit : 0);
            } else if (c != '-') {
                mode = MALFORMED;
            }
        }
        return mode;
    }

    private static int apply(String change, int mode) {
        int at = 0;
        int who = 0;
        for (; at < change.length() && "ugoa".indexOf(change.charAt(at)) >= 0; at++) {
            who |= CLASS_BITS["ugoa".indexOf(change.charAt(at))];
        }
        if (at == change.length() || "+-=".indexOf(change.charAt(at)) < 0) {
            return change.isEmpty() ? mode : MALFORMED;
        }
        char operator = change.charAt(at);
        int rights = 0;
        for (at++; at < change.length(); at++) {
            int right = "rwxst".indexOf(change.charAt(at));
            if (right < 0) {
                return MALFORMED;
            }
            rights |= RIGHT_BITS[right];
        }
        who = who == 0 ? ALL_BITS : who;
        return operator == '-' ? mode & ~(who & rights) : (operator == '=' ? mode & ~who : mode) | (who & rights);
    }
}
