package dev.stackmark.tk.internal.input;

import dev.stackmark.tk.internal.words.Resources;
import java.util.Map;
import java.util.stream.Collectors;

/** The names and numbers that X gives to keys. */
public final class Keysyms {
    private static final Map<String, Integer> NUMBERS = Resources.table("keysyms.txt");
    private static final Map<Integer, String> NAMES = NUMBERS.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey, (first, later) -> first));
    private static final int UNICODE = 0x100_0000;

    private Keysyms() {}

    /** Zero if there is no such key. */
    public static int named(String name) {
        if (name.length() == 1 && Character.isLetterOrDigit(name.charAt(0))) {
            return ofCharacter(name.charAt(0));
        }
        return NUMBERS.getOrDefault(name, 0);
    }

    public static int ofCharacter(char c) {
        return c <= 0xff ? c : UNICODE + c;
    }

    static String nameOf(int keysym) {
        String typed = textOf(keysym);
        return NAMES.getOrDefault(keysym, typed.isEmpty() ? "??" : typed);
    }

    /** What the key types. */
    static String textOf(int keysym) {
        if (keysym >= UNICODE || (keysym > 0 && keysym <= 0xff)) {
            return String.valueOf((char) keysym);
        }
        return switch (NAMES.getOrDefault(keysym, "")) {
            case "Return", "KP_Enter" -> "\r";
            case "Tab" -> "\t";
            case "BackSpace" -> "\b";
            case "Escape" -> "\033";
            case "Delete" -> "\177";
            default -> "";
        };
    }

    /** Whether a US keyboard needs Shift for it. */
    static boolean isShifted(int keysym) {
        return (keysym >= 'A' && keysym <= 'Z') || (keysym < 0x7f && "~!@#$%^&*()_+{}|:\">?".indexOf(keysym) >= 0);
    }

    static boolean isModifier(int keysym) {
        return keysym >= named("Shift_L") && keysym <= named("Hyper_R");
    }
}
