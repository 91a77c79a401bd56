package dev.stackmark.tk.internal.input;

import dev.stackmark.tcl.TclError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one event must be like.
 *
 * @param code the button or keysym; zero for any
 * @param count how often it must come in quick succession
 * @param name that of a virtual event, and otherwise empty
 */
public record EventPattern(EventType type, int modifiers, int code, int count, String name) {
    private static final List<String> COUNTS = List.of("Double", "Triple", "Quadruple");

    /** Reads what stands between the angle brackets of a physical event. */
    static EventPattern parse(String fields) {
        Deque<String> words = new ArrayDeque<>();
        Stream.of(fields.split("[-\\s]+", -1)).filter(word -> !word.isEmpty()).forEach(words::add);
        int modifiers = 0;
        int count = 1;
        // The last word is never a modifier, or <Control-M> could not be written.
        while (words.size() > 1 && (Modifiers.named(words.element()) >= 0 || COUNTS.contains(words.element()))) {
            String word = words.remove();
            modifiers |= Math.max(0, Modifiers.named(word));
            count = COUNTS.contains(word) ? COUNTS.indexOf(word) + 2 : count;
        }
        if (words.isEmpty()) {
            throw new TclError("no event type or button # or keysym", "TK", "EVENT", "UNMODIFIABLE");
        }
        EventType type = EventType.named(words.element());
        if (type != null) {
            words.remove();
        } else {
            type = words.element().matches("[1-5]") ? EventType.BUTTON : EventType.KEY;
        }
        int code = words.isEmpty() ? 0 : codeOf(type, words.remove());
        if (!words.isEmpty()) {
            throw new TclError("extra characters after detail in binding", "TK", "EVENT", "PAST_DETAIL");
        }
        return new EventPattern(type, modifiers, code, count, "");
    }

    private static int codeOf(EventType type, String word) {
        if (!type.isKey() && word.matches("[1-5]")) {
            if (!type.isButton()) {
                throw new TclError(
                        "specified button \"" + word + "\" for non-button event", "TK", "EVENT", "NON_BUTTON");
            }
            return Integer.parseInt(word);
        }
        if (type.isButton()) {
            throw new TclError("bad button number \"" + word + "\"", "TK", "EVENT", "BUTTON");
        }
        int keysym = Keysyms.named(word);
        if (keysym == 0) {
            throw new TclError("bad event type or keysym \"" + word + "\"", "TK", "EVENT", "KEYSYM");
        }
        if (!type.isKey()) {
            throw new TclError("specified keysym \"" + word + "\" for non-key event", "TK", "EVENT", "NON_KEY");
        }
        return keysym;
    }

    boolean matches(TkEvent event) {
        return type == event.type
                && (code == 0 || code == event.code)
                && name.equals(event.name)
                && Modifiers.includes(event.state, modifiers);
    }

    @Override
    public String toString() {
        if (type == EventType.VIRTUAL) {
            return "<<" + name + ">>";
        }
        if (type == EventType.KEY && modifiers == 0 && count == 1 && code > ' ' && code < 0x7f && code != '<') {
            return String.valueOf((char) code);
        }
        String detail = code == 0 ? "" : "-" + (type.isKey() ? Keysyms.nameOf(code) : Integer.toString(code));
        return "<" + (count > 1 ? COUNTS.get(count - 2) + "-" : "") + Modifiers.spell(modifiers) + type.word + detail
                + ">";
    }
}
