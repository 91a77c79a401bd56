package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.Map;
import java.util.Optional;

/** {@code frame} and {@code toplevel}: a border around other windows. */
class FrameWidget extends Widget {
    private final String usualClass;

    FrameWidget(Window window, Map<String, OptionSpec> table, String usualClass) {
        super(window, table);
        this.usualClass = usualClass;
    }

    @Override
    final void prepare(Arguments words) {
        window.setClassName(early(words, "-class", "class", "Class").orElse(usualClass));
        if (usualClass.equals("Toplevel")) {
            early(words, "-screen", "screen", "Screen").ifPresent(app.display::requireSame);
            Optional<String> host = early(words, "-use", "use", "Use").filter(id -> !id.isEmpty());
            window.becomeToplevel(host.map(app.desk::container).orElse(null));
        }
    }

    /** The value of an option that is needed before the rest. */
    private Optional<String> early(Arguments words, String option, String dbName, String dbClass) {
        String value = app.options.get(window, dbName, dbClass);
        for (int i = 1; i + 1 < words.size(); i += 2) {
            value = words.text(i).length() > 2 && option.startsWith(words.text(i)) ? words.text(i + 1) : value;
        }
        return Optional.ofNullable(value);
    }

    @Override
    void configured() {
        if (options.is("-container", "1")) {
            if (!options.is("-use", "")) {
                throw new TclError(
                        "windows cannot have both the -use and the -container option set",
                        "TK",
                        "FRAME",
                        "CONTAINMENT");
            }
            window.becomeContainer();
        }
        options.set("-highlightthickness", Integer.toString(options.pixels("-highlightthickness")));
        layOut();
        if (options.pixels("-width") > 0 || options.pixels("-height") > 0) {
            window.request(options.pixels("-width"), options.pixels("-height"));
        }
    }

    void layOut() {
        window.setBorder(plainBorder(), new Dimension());
    }

    final Insets plainBorder() {
        int across = rim() + options.pixels("-padx");
        int down = rim() + options.pixels("-pady");
        return new Insets(down, across, down, across);
    }

    @Override
    final void paintContents(Graphics2D g) {}
}
