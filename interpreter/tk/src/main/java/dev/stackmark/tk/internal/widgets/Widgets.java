package dev.stackmark.tk.internal.widgets;

import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.words.Arguments;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The commands that make widgets. */
public final class Widgets {
    public static final List<String> COMMANDS = List.of("toplevel", "frame", "labelframe", "label", "button", "entry");

    private static final Map<String, Map<String, OptionSpec>> OPTIONS =
            COMMANDS.stream().collect(Collectors.toMap(name -> name, OptionSpec::tableOf));

    private Widgets() {}

    /** The words are the path and the options. */
    public static String create(Application app, String command, Arguments words) {
        Map<String, OptionSpec> table = Objects.requireNonNull(OPTIONS.get(command));
        return Widget.create(app, words, window -> switch (command) {
            case "labelframe" -> new LabelframeWidget(window, table);
            case "label" -> new LabelWidget(window, table);
            case "button" -> new ButtonWidget(window, table);
            case "entry" -> new EntryWidget(window, table);
            default -> new FrameWidget(window, table, command.equals("frame") ? "Frame" : "Toplevel");
        });
    }
}
