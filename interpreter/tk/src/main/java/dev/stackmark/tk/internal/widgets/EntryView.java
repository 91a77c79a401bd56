package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.look.TextBlock;
import dev.stackmark.tk.internal.look.Typeface;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the characters of an entry are in its window, and the subcommands that scroll them. */
final class EntryView {
    private static final int SCAN_GAIN = 10;

    private final Widget widget;
    private final EntryText text;
    private String measured = "";
    private @Nullable Typeface measuredIn;
    private int[] offsets = {};
    private int markX;
    private int markIndex;

    EntryView(Widget widget, EntryText text) {
        this.widget = widget;
        this.text = text;
    }

    int inset() {
        return widget.rim() + 1;
    }

    private Typeface font() {
        return widget.options.font();
    }

    private int room() {
        return widget.window.area().width - 2 * inset();
    }

    String shown() {
        String mask = widget.options.text("-show");
        return mask.isEmpty() ? text.value : mask.substring(0, 1).repeat(text.length());
    }

    /** The width of the first {@code count} characters. */
    int offset(int count) {
        String shown = shown();
        if (!shown.equals(measured) || !font().equals(measuredIn)) {
            measured = shown;
            measuredIn = font();
            offsets = measuredIn.offsets(shown);
        }
        return offsets[count];
    }

    /** The number of characters that end at or before an offset. */
    private int countWithin(int offset) {
        int low = 0;
        int high = text.length();
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (offset(middle) <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Scrolls back as far as leaves no empty room on the right. */
    void settle() {
        int overflow = offset(text.length()) - room();
        int furthest = overflow <= 0 ? 0 : Math.min(text.length(), countWithin(overflow - 1) + 1);
        text.left = Math.max(0, Math.min(text.left, furthest));
    }

    /** Where in the window a character begins. */
    int x(int index) {
        int spare = Math.max(0, room() - offset(text.length()));
        return inset() + TextBlock.indent(widget.options.text("-justify"), spare) - offset(text.left) + offset(index);
    }

    int top() {
        return (widget.window.area().height - font().lineHeight()) / 2;
    }

    int indexAt(int x) {
        int edge = inset() + room();
        int index = countWithin(Math.min(Math.max(x, inset()), edge - 1) - x(0));
        return x >= edge ? Math.min(text.length(), index + 1) : index;
    }

    List<Integer> boundingBox(int index) {
        int at = Math.max(0, Math.min(index, text.length() - 1));
        return List.of(x(at), top(), offset(Math.min(at + 1, text.length())) - offset(at), font().lineHeight());
    }

    List<Double> fractions() {
        if (text.length() == 0) {
            return List.of(0.0, 1.0);
        }
        int end = Math.min(text.length(), countWithin(inset() + room() - 1 - x(0)) + 1);
        return List.of((double) text.left / text.length(), Math.min(1, Math.max(end, text.left + 1.0) / text.length()));
    }

    /** The forms of {@code xview} that have a keyword. */
    void scroll(Arguments words) {
        if (Choice.abbreviates(words.text(0), "moveto")) {
            words.after("moveto").require(1, 1, "fraction");
            text.left = (int) (words.get(1).asDouble() * text.length() + 0.5);
        } else if (Choice.abbreviates(words.text(0), "scroll")) {
            words.after("scroll").require(2, 2, "number units|pages");
            int count = words.integer(1);
            boolean pages = Choice.abbreviates(words.text(2), "pages");
            if (!pages && !Choice.abbreviates(words.text(2), "units")) {
                throw new TclError(
                        "bad argument \"" + words.text(2) + "\": must be units or pages",
                        "TK",
                        "VALUE",
                        "SCROLL_UNITS");
            }
            text.left += count * (pages ? Math.max(1, room() / font().averageWidth() - 2) : 1);
        } else {
            throw new TclError(
                    "unknown option \"" + words.text(0) + "\": must be moveto or scroll",
                    "TCL",
                    "LOOKUP",
                    "INDEX",
                    "option",
                    words.text(0));
        }
    }

    void scan(Arguments words) {
        words.require(2, 2, "mark|dragto x");
        int x = words.integer(1);
        if (new Choice("scan option", "mark dragto").match(words.text(0)).equals("mark")) {
            markX = x;
            markIndex = text.left;
        } else {
            text.left = markIndex - SCAN_GAIN * (x - markX) / font().averageWidth();
        }
    }
}
