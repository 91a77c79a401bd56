package dev.stackmark.tk.internal.input;

import java.util.HashMap;
import java.util.Map;

/** Something that has happened to a window. Which fields mean anything depends on the type. */
public final class TkEvent {
    private static final String UNDEFINED = "??";

    public final EventType type;

    /** The name of a virtual event, without its brackets. */
    public String name = "";

    /** The button or the keysym. */
    public int code;

    public int keycode;
    public int state;
    public int time;
    public int x;
    public int y;
    public int rootX = -1;
    public int rootY = -1;
    public int width;
    public int height;
    public int delta;

    /** The kind of crossing or change of focus, or the data of a virtual event. */
    public String detail;

    /** The fields that only {@code event generate} sets, by the letter that substitutes each. */
    final Map<Character, String> extras = new HashMap<>();

    public TkEvent(EventType type) {
        this.type = type;
        detail = type == EventType.VIRTUAL ? "" : "NotifyAncestor";
    }

    /** What a letter after {@code %} stands for in a binding, where the event alone can say. */
    public String field(char letter) {
        boolean pointer = type.hasPointer();
        boolean notice = type.isCrossing() || type.isFocus();
        boolean placed = pointer || type.hasSize();
        return switch (letter) {
            case 'b' -> when(type.isButton(), code);
            case 'd' -> when(notice || type == EventType.VIRTUAL, detail);
            case 'h' -> when(type.hasSize(), height);
            case 'w' -> when(type.hasSize(), width);
            case 'k' -> when(type.isKey(), keycode);
            case 's' -> type == EventType.VISIBILITY ? extra('s', "VisibilityUnobscured") : when(pointer, state);
            case 't' -> when(pointer, time);
            case 'x' -> when(placed, x);
            case 'y' -> when(placed, y);
            case 'X' -> when(pointer, rootX);
            case 'Y' -> when(pointer, rootY);
            case 'A' -> when(type.isKey(), type == EventType.KEY ? typed() : "");
            case 'K' -> when(type.isKey(), Keysyms.nameOf(code));
            case 'N' -> when(type.isKey(), code);
            case 'D' -> when(type == EventType.MOUSE_WHEEL, delta);
            case 'T' -> Integer.toString(type.number);
            case '#', 'E' -> extra(letter, "0");
            case 'a' -> when(type == EventType.CONFIGURE, extra(letter, "0x00000000"));
            case 'B' -> when(type == EventType.CONFIGURE, extra(letter, "0"));
            case 'c' -> when(type == EventType.EXPOSE, extra(letter, "0"));
            case 'f' -> when(type.isCrossing(), extra(letter, "0"));
            case 'm' -> when(notice, extra(letter, "NotifyNormal"));
            case 'o' -> when(type == EventType.CONFIGURE || type == EventType.MAP, extra(letter, "0"));
            case 'p' -> when(type == EventType.CIRCULATE, extra(letter, "PlaceOnTop"));
            case 'R', 'S' -> when(pointer, extra(letter, "0x00000000"));
            case 'P' -> UNDEFINED;
            default -> String.valueOf(letter);
        };
    }

    private String typed() {
        String text = Keysyms.textOf(code);
        boolean control = (state & Modifiers.CONTROL) != 0 && code >= '@' && code <= '~';
        return control ? String.valueOf((char) (code & 0x1f)) : text;
    }

    private String extra(char letter, String usual) {
        return extras.getOrDefault(letter, usual);
    }

    private static String when(boolean defined, Object value) {
        return defined ? value.toString() : UNDEFINED;
    }
}
