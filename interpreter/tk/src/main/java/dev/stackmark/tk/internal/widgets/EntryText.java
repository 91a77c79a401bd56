package dev.stackmark.tk.internal.widgets;

import java.util.function.IntUnaryOperator;

/** The text of an entry, with the places that are marked in it. Each place moves with the text around it. */
final class EntryText {
    String value = "";
    int cursor;
    int anchor;

    /** The first character in view. */
    int left;

    private int first;
    private int last;

    int length() {
        return value.length();
    }

    boolean hasSelection() {
        return first < last;
    }

    int selectionStart() {
        return first;
    }

    int selectionEnd() {
        return last;
    }

    void select(int from, int to) {
        first = from;
        last = to;
    }

    void selectTo(int index) {
        anchor = Math.min(anchor, length());
        select(Math.min(anchor, index), Math.max(anchor, index));
    }

    /** Moves the end of the selection that is nearer. */
    void adjust(int index) {
        if (hasSelection()) {
            anchor = index < (first + last) / 2 ? last : index > (first + last + 1) / 2 ? first : anchor;
        }
        selectTo(index);
    }

    void insert(int index, String text) {
        int count = text.length();
        value = value.substring(0, index) + text + value.substring(index);
        anchor += anchor > index || (hasSelection() && first >= index) ? count : 0;
        first += first >= index ? count : 0;
        last += last > index ? count : 0;
        left += left > index ? count : 0;
        cursor += cursor >= index ? count : 0;
    }

    void delete(int from, int to) {
        value = value.substring(0, from) + value.substring(to);
        move(place -> place >= to ? place - (to - from) : Math.min(place, from));
    }

    void replace(String text) {
        value = text;
        move(place -> Math.min(place, length()));
    }

    private void move(IntUnaryOperator change) {
        first = change.applyAsInt(first);
        last = change.applyAsInt(last);
        anchor = change.applyAsInt(anchor);
        left = change.applyAsInt(left);
        cursor = change.applyAsInt(cursor);
    }
}
