package dev.stackmark.tk.internal.input;

import java.util.List;
import java.util.stream.Collectors;

/** The bits of an event's state. */
public final class Modifiers {
    public static final int SHIFT = 1;
    public static final int CONTROL = 4;
    public static final int MOD1 = 8;
    public static final int BUTTON1 = 1 << 8;
    public static final int ANY_BUTTON = 0x1f * BUTTON1;

    private static final int META = 1 << 16;
    private static final int ALT = 1 << 17;

    /** In the order in which patterns are printed. */
    private static final List<String> PRINTED =
            List.of("Control Shift Lock Meta Alt Extended B1 B2 B3 B4 B5 Mod1 Mod2 Mod3 Mod4 Mod5".split(" ", -1));

    private Modifiers() {}

    /** Negative if the word is no modifier. */
    static int named(String word) {
        if (word.matches("(B|Button|M|Mod)[1-5]")) {
            return (word.startsWith("B") ? BUTTON1 : MOD1) << (word.charAt(word.length() - 1) - '1');
        }
        return switch (word) {
            case "Any" -> 0;
            case "Shift" -> SHIFT;
            case "Lock" -> 2;
            case "Control" -> CONTROL;
            case "Command" -> MOD1;
            case "Option" -> 2 * MOD1;
            case "Meta", "M" -> META;
            case "Alt" -> ALT;
            case "Extended" -> 2 * ALT;
            default -> -1;
        };
    }

    static String spell(int state) {
        return PRINTED.stream()
                .filter(name -> (state & named(name)) != 0)
                .map(name -> name + "-")
                .collect(Collectors.joining());
    }

    /** Whether all that is wanted is down. On X, Alt and Meta are both the first modifier key. */
    static boolean includes(int state, int wanted) {
        return (physical(wanted) & ~physical(state)) == 0;
    }

    private static int physical(int state) {
        return (state & (META | ALT)) == 0 ? state : (state & ~(META | ALT)) | MOD1;
    }
}
