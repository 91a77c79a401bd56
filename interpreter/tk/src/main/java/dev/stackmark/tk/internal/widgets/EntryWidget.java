package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.look.Borders;
import dev.stackmark.tk.internal.look.Typeface;
import dev.stackmark.tk.internal.swing.Desktop;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code entry}: one line of text that the user can edit. Its class's bindings make it react. */
final class EntryWidget extends Widget {
    private static final Choice SUBCOMMANDS =
            new Choice("option", "bbox cget configure delete get icursor index insert scan selection validate xview");
    private static final Choice SELECTIONS = new Choice("selection option", "adjust clear from present range to");

    /** The entry of an application that last exported its selection. */
    private static final class Exporter {
        @Nullable
        EntryWidget entry;
    }

    private final EntryText text = new EntryText();
    private final EntryView view = new EntryView(this, text);
    private final Validator validator = new Validator(this, text);
    private final Runnable tellScrollbar = this::tellScrollbar;
    private final TextVariable variable = new TextVariable(app.tcl, () -> text.value, this::takeFromVariable);
    private boolean cursorLit;

    /** Counts the restarts of blinking, so that the timer of an earlier run does nothing. */
    private int blinkRun;

    EntryWidget(Window window, Map<String, OptionSpec> table) {
        super(window, table);
    }

    @Override
    void prepare(Arguments words) {
        window.setClassName("Entry");
    }

    @Override
    void configured() {
        options.set("-highlightthickness", Integer.toString(options.pixels("-highlightthickness")));
        if (options.pixels("-insertwidth") == 0) {
            options.set("-insertwidth", "2");
        }
        options.set(
                "-insertborderwidth",
                Integer.toString(Math.min(options.integer("-insertborderwidth"), options.pixels("-insertwidth") / 2)));
        variable.follow(options.text("-textvariable"));
        changed();
    }

    private void takeFromVariable(String value) {
        String before = text.value;
        if (!value.equals(before)) {
            validator.allows(Validator.Proposal.of("forced", value), true);
            text.replace(text.value.equals(before) ? value : text.value);
            changed();
        }
    }

    private void changed() {
        int characters = options.integer("-width");
        Typeface font = options.font();
        int width = characters > 0 || text.length() == 0
                ? Math.max(1, characters) * font.averageWidth()
                : view.offset(text.length());
        window.request(width + 2 * view.inset(), font.lineHeight() + 2 * view.inset());
        view.settle();
        window.repaint();
        app.whenIdle(tellScrollbar);
    }

    private void tellScrollbar() {
        if (!options.is("-xscrollcommand", "") && !window.isDestroyed()) {
            app.callBack(
                    options.text("-xscrollcommand") + " " + TclValue.of(view.fractions()),
                    "horizontal scrolling command executed by " + window);
        }
    }

    @Override
    void observe(TkEvent event) {
        if (event.type == EventType.DESTROY) {
            variable.follow("");
        } else if (event.type == EventType.CONFIGURE) {
            changed();
        } else if (event.type.isFocus()) {
            blink(++blinkRun, true);
            validator.allows(
                    Validator.Proposal.of(event.type == EventType.FOCUS_IN ? "focusin" : "focusout", text.value),
                    false);
        }
    }

    private void blink(int run, boolean lit) {
        if (run == blinkRun && hasFocus()) {
            cursorLit = lit;
            window.repaint();
            if (options.integer("-insertofftime") > 0) {
                int millis = Math.max(1, options.integer(lit ? "-insertontime" : "-insertofftime"));
                Desktop.after(millis, () -> app.post(() -> blink(run, !lit)));
            }
        }
    }

    @Override
    Choice subcommands() {
        return SUBCOMMANDS;
    }

    @Override
    Object run(String subcommand, Arguments words) {
        switch (subcommand) {
            case "bbox" -> {
                words.require(1, 1, "index");
                return view.boundingBox(index(words.text(0)));
            }
            case "get" -> {
                words.require(0, 0, "");
                return text.value;
            }
            case "index" -> {
                words.require(1, 1, "string");
                return index(words.text(0));
            }
            case "selection" -> {
                return selection(words);
            }
            case "validate" -> {
                words.require(0, 0, "");
                return validate();
            }
            case "xview" -> {
                if (words.size() == 0) {
                    return view.fractions();
                } else if (words.size() == 1) {
                    text.left = index(words.text(0));
                } else {
                    view.scroll(words);
                }
            }
            case "icursor" -> {
                words.require(1, 1, "pos");
                text.cursor = index(words.text(0));
            }
            case "delete" -> delete(words);
            case "insert" -> insert(words);
            default -> view.scan(words);
        }
        changed();
        return "";
    }

    private int index(String word) {
        if (Choice.abbreviates(word, "anchor")) {
            return text.anchor;
        } else if (Choice.abbreviates(word, "end")) {
            return text.length();
        } else if (Choice.abbreviates(word, "insert")) {
            return text.cursor;
        } else if (word.startsWith("s") && !text.hasSelection()) {
            throw new TclError("selection isn't in widget " + window, "TK", "ENTRY", "NO_SELECTION");
        } else if (word.length() > "sel.".length() && ("sel.first".startsWith(word) || "sel.last".startsWith(word))) {
            return word.startsWith("sel.f") ? text.selectionStart() : text.selectionEnd();
        }
        try {
            return word.startsWith("@")
                    ? view.indexAt(TclValue.of(word.substring(1)).asInt())
                    : Math.max(0, Math.min(text.length(), TclValue.of(word).asInt()));
        } catch (TclError notANumber) {
            throw new TclError("bad entry index \"" + word + "\"", "TK", "ENTRY", "BAD_INDEX");
        }
    }

    private void insert(Arguments words) {
        words.require(2, 2, "index text");
        int at = index(words.text(0));
        String piece = words.text(1);
        String result = new StringBuilder(text.value).insert(at, piece).toString();
        edit(new Validator.Proposal("key", 1, at, piece, result), () -> text.insert(at, piece));
    }

    private void delete(Arguments words) {
        words.require(1, 2, "firstIndex ?lastIndex?");
        int from = index(words.text(0));
        int to = Math.max(from, words.size() == 2 ? index(words.text(1)) : Math.min(text.length(), from + 1));
        String result = new StringBuilder(text.value).delete(from, to).toString();
        edit(
                new Validator.Proposal("key", 0, from, text.value.substring(from, to), result),
                () -> text.delete(from, to));
    }

    private void edit(Validator.Proposal proposal, Runnable change) {
        String before = text.value;
        if (options.is("-state", "normal")
                && !proposal.piece().isEmpty()
                && validator.allows(proposal, false)
                && text.value.equals(before)) {
            change.run();
            changed();
            variable.write();
        }
    }

    private boolean validate() {
        String mode = options.text("-validate");
        options.set("-validate", "all");
        boolean valid = validator.allows(Validator.Proposal.of("forced", text.value), false);
        if (!options.is("-validate", "none")) {
            options.set("-validate", mode);
        }
        return valid;
    }

    private Object selection(Arguments words) {
        words.require(1, Arguments.ANY, "option ?index?");
        String action = SELECTIONS.match(words.text(0));
        Arguments rest = words.after(action);
        if (options.is("-state", "disabled") && !action.equals("present")) {
            return "";
        }
        switch (action) {
            case "clear", "present" -> rest.require(0, 0, "");
            case "range" -> rest.require(2, 2, "start end");
            default -> rest.require(1, 1, "index");
        }
        switch (action) {
            case "present" -> {
                return text.hasSelection();
            }
            case "adjust" -> text.adjust(index(rest.text(0)));
            case "clear" -> text.select(0, 0);
            case "from" -> text.anchor = index(rest.text(0));
            case "range" -> text.select(index(rest.text(0)), index(rest.text(1)));
            default -> text.selectTo(index(rest.text(0)));
        }
        export();
        window.repaint();
        return "";
    }

    /** Of the entries that export their selections, only one has any. */
    private void export() {
        if (text.hasSelection() && options.is("-exportselection", "1")) {
            Exporter exporter = app.window(".").attachment(Exporter.class, main -> new Exporter());
            EntryWidget old = exporter.entry;
            exporter.entry = this;
            if (old != null && !old.equals(this) && old.options.is("-exportselection", "1")) {
                old.text.select(0, 0);
                old.window.repaint();
            }
        }
    }

    @Override
    Color background() {
        return options.color("-" + options.text("-state") + "background", "-background");
    }

    @Override
    void paintContents(Graphics2D g) {
        Typeface font = options.font();
        boolean disabled = options.is("-state", "disabled");
        g.setColor(options.color(disabled ? "-disabledforeground" : "-foreground", "-foreground"));
        font.draw(g, view.shown(), view.x(0), view.top());
        if (text.hasSelection() && !disabled) {
            int x = view.x(text.selectionStart());
            Rectangle box = new Rectangle(x, view.top(), view.x(text.selectionEnd()) - x, font.lineHeight());
            box = Borders.inside(box, -options.pixels("-selectborderwidth"));
            paintRaised(g, box, "-selectbackground", "-selectborderwidth");
            g.setColor(options.color("-selectforeground", "-foreground"));
            font.draw(g, view.shown().substring(text.selectionStart(), text.selectionEnd()), x, view.top());
        }
        if (cursorLit && hasFocus() && options.is("-state", "normal")) {
            int width = options.pixels("-insertwidth");
            Rectangle box = new Rectangle(view.x(text.cursor) - width / 2, view.top(), width, font.lineHeight());
            paintRaised(g, box, "-insertbackground", "-insertborderwidth");
        }
    }

    private void paintRaised(Graphics2D g, Rectangle box, String color, String borderWidth) {
        g.setColor(options.color(color));
        g.fill(box);
        Borders.draw(g, box, options.pixels(borderWidth), "raised", options.color(color));
    }
}
