package dev.stackmark.tk.internal.input;

import dev.stackmark.tcl.TclError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The events that a binding waits for, oldest first. */
public record Sequence(List<EventPattern> patterns) {
    private static final int REPEAT_MILLIS = 500;
    private static final int REPEAT_PIXELS = 5;

    public static Sequence parse(String text) {
        List<EventPattern> patterns = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (text.startsWith("<<", at)) {
                int close = text.indexOf('>', at);
                patterns.add(virtual(text, at, close));
                at = close + 2;
            } else if (c == '<') {
                int close = text.indexOf('>', at);
                patterns.add(EventPattern.parse(text.substring(at + 1, close < 0 ? text.length() : close)));
                if (close < 0) {
                    throw new TclError("missing \">\" in binding", "TK", "EVENT", "MALFORMED");
                }
                at = close + 1;
            } else {
                if (!Character.isWhitespace(c)) {
                    patterns.add(new EventPattern(EventType.KEY, 0, Keysyms.ofCharacter(c), 1, ""));
                }
                at++;
            }
        }
        if (patterns.isEmpty()) {
            throw new TclError("no events specified in binding", "TK", "EVENT", "NO_EVENTS");
        }
        if (patterns.size() > 1 && patterns.stream().anyMatch(pattern -> pattern.type() == EventType.VIRTUAL)) {
            throw new TclError("virtual events may not be composed", "TK", "EVENT", "VIRTUAL", "COMPOSITION");
        }
        return new Sequence(List.copyOf(patterns));
    }

    private static EventPattern virtual(String text, int open, int close) {
        if (close == open + 2) {
            throw new TclError("virtual event \"<<>>\" is badly formed", "TK", "EVENT", "MALFORMED");
        }
        if (close < 0 || !text.startsWith(">>", close)) {
            throw new TclError("missing \">\" in virtual binding", "TK", "EVENT", "MALFORMED");
        }
        return new EventPattern(EventType.VIRTUAL, 0, 0, 1, text.substring(open + 2, close));
    }

    public EventPattern last() {
        return patterns.get(patterns.size() - 1);
    }

    public boolean isVirtual() {
        return last().type() == EventType.VIRTUAL;
    }

    /** Whether the events, of which the newest is first, end with this sequence. */
    public boolean matches(List<TkEvent> recent) {
        int at = -1;
        for (int i = patterns.size() - 1; i >= 0; i--) {
            EventPattern pattern = patterns.get(i);
            for (int repeat = 0; repeat < pattern.count(); repeat++) {
                int later = at++;
                while (later >= 0 && at < recent.size() && isPassedOver(recent.get(at), pattern)) {
                    at++;
                }
                if (at == recent.size()
                        || !pattern.matches(recent.get(at))
                        || (repeat > 0 && !isRepeat(recent.get(at), recent.get(later)))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isPassedOver(TkEvent event, EventPattern wanted) {
        if (event.type.isKey() && Keysyms.isModifier(event.code)) {
            return !wanted.matches(event);
        }
        boolean press = event.type == EventType.KEY || event.type == EventType.BUTTON;
        boolean ownPress = (event.type == EventType.KEY && wanted.type().isKey())
                || (event.type == EventType.BUTTON && wanted.type().isButton());
        return event.type != wanted.type() && (!press || ownPress);
    }

    private static boolean isRepeat(TkEvent first, TkEvent second) {
        return first.code == second.code
                && second.time - first.time <= REPEAT_MILLIS
                && Math.abs(second.rootX - first.rootX) <= REPEAT_PIXELS
                && Math.abs(second.rootY - first.rootY) <= REPEAT_PIXELS;
    }

    /** Positive if this is the more specific of two sequences that both match, and zero if neither is. */
    public int compareSpecificity(Sequence other) {
        int order = Comparator.comparingInt((Sequence sequence) -> sequence.events(true))
                .thenComparingInt(sequence -> sequence.events(false))
                .compare(this, other);
        for (int back = 1; order == 0 && back <= Math.min(patterns.size(), other.patterns.size()); back++) {
            int own = patterns.get(patterns.size() - back).modifiers();
            int theirs = other.patterns.get(other.patterns.size() - back).modifiers();
            order = Boolean.compare(Modifiers.includes(own, theirs), Modifiers.includes(theirs, own));
        }
        return order;
    }

    private int events(boolean onlyWithCode) {
        return patterns.stream()
                .filter(pattern -> !onlyWithCode || pattern.code() != 0)
                .mapToInt(EventPattern::count)
                .sum();
    }

    @Override
    public String toString() {
        return patterns.stream().map(EventPattern::toString).collect(Collectors.joining());
    }
}
