package dev.stackmark.tk.internal.commands;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.GeneratedEvent;
import dev.stackmark.tk.internal.input.Sequence;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.windows.Application;
import dev.stackmark.tk.internal.windows.Focus;
import dev.stackmark.tk.internal.windows.Window;
import dev.stackmark.tk.internal.words.Arguments;
import dev.stackmark.tk.internal.words.Choice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** {@code bind}, {@code bindtags}, {@code event} and {@code focus}. */
final class BindingCommands {
    private static final Choice EVENT = new Choice("option", "add delete generate info");
    private static final Choice FOCUS = new Choice("option", "-displayof -force -lastfor");

    private final Application app;

    BindingCommands(Application app) {
        this.app = app;
    }

    Object bind(Arguments words) {
        words.require(1, 3, "window ?pattern? ?command?");
        if (words.text(0).startsWith(".")) {
            app.window(words.text(0));
        }
        Map<Sequence, String> bound = app.bindings.of(words.text(0));
        if (words.size() == 1) {
            List<Sequence> newestFirst = new ArrayList<>(bound.keySet());
            Collections.reverse(newestFirst);
            return newestFirst;
        }
        if (words.size() == 2) {
            return lookUp(bound, words.text(1));
        }
        Sequence sequence = Sequence.parse(words.text(1));
        String script = words.text(2);
        if (script.isEmpty()) {
            bound.remove(sequence);
        } else if (script.startsWith("+")) {
            bound.merge(sequence, script.substring(1), (old, more) -> old + "\n" + more);
        } else {
            bound.put(sequence, script);
        }
        return "";
    }

    private static String lookUp(Map<Sequence, String> bound, String sequence) {
        try {
            return bound.getOrDefault(Sequence.parse(sequence), "");
        } catch (TclError malformed) {
            return "";
        }
    }

    Object bindTags(Arguments words) {
        words.require(1, 2, "window ?taglist?");
        Window window = app.window(words.text(0));
        if (words.size() == 1) {
            return window.tags();
        }
        window.setTags(words.get(1).asList().stream().map(TclValue::toString).toList());
        return "";
    }

    Object event(Arguments words) {
        words.require(1, Arguments.ANY, "option ?arg?");
        String subcommand = EVENT.match(words.text(0));
        Arguments rest = words.after(subcommand);
        Map<String, Set<Sequence>> virtuals = app.bindings.virtuals();
        switch (subcommand) {
            case "add" -> {
                rest.require(2, Arguments.ANY, "virtual sequence ?sequence ...?");
                String name = virtual(rest.text(0));
                List<Sequence> sequences = physical(rest);
                virtuals.computeIfAbsent(name, unused -> new LinkedHashSet<>()).addAll(sequences);
            }
            case "delete" -> {
                rest.require(1, Arguments.ANY, "virtual ?sequence ...?");
                virtuals.computeIfPresent(virtual(rest.text(0)), (name, sequences) -> {
                    physical(rest).forEach(sequences::remove);
                    return rest.size() == 1 || sequences.isEmpty() ? null : sequences;
                });
            }
            case "generate" -> generate(rest);
            default -> {
                rest.require(0, 1, "?virtual?");
                return rest.size() == 0 ? virtuals.keySet() : virtuals.getOrDefault(virtual(rest.text(0)), Set.of());
            }
        }
        return "";
    }

    private static String virtual(String name) {
        if (!name.matches("(?s)<<.+>>")) {
            throw new TclError("virtual event \"" + name + "\" is badly formed", "TK", "EVENT", "VIRTUAL", "MALFORMED");
        }
        return name;
    }

    private static List<Sequence> physical(Arguments words) {
        List<Sequence> sequences =
                words.textsFrom(1).stream().map(Sequence::parse).toList();
        if (sequences.stream().anyMatch(Sequence::isVirtual)) {
            throw new TclError(
                    "virtual event not allowed in definition of another virtual event",
                    "TK",
                    "EVENT",
                    "VIRTUAL",
                    "INNER");
        }
        return sequences;
    }

    private void generate(Arguments words) {
        words.require(2, Arguments.ANY, "window event ?-option value ...?");
        Window window = target(words.text(0));
        var generated = new GeneratedEvent(app.display, window.onScreen(), words);
        if (generated.isQueued()) {
            app.post(() -> deliver(window, generated.event));
        } else {
            deliver(window, generated.event);
        }
    }

    private Window target(String word) {
        if (word.startsWith(".")) {
            return app.window(word);
        }
        Window window = word.matches("0x\\p{XDigit}{1,8}|[1-9]\\d{0,8}")
                ? app.desk.find(TclValue.of(word).asInt())
                : null;
        if (window == null || !window.app.equals(app)) {
            throw new TclError("bad window name/identifier \"" + word + "\"", "TK", "LOOKUP", "WINDOW_ID", word);
        }
        return window;
    }

    /** Keys go to the window that has the focus, and are lost if the application has none. */
    private void deliver(Window window, TkEvent event) {
        Window receiver = event.type.isKey() ? app.desk.focus.in(app) : window;
        if (receiver == null || receiver.isDestroyed()) {
            return;
        }
        if (event.type == EventType.DESTROY) {
            receiver.destroy();
        } else {
            receiver.announce(event);
        }
    }

    Object focus(Arguments words) {
        Focus focus = app.desk.focus;
        if (words.size() == 0) {
            return Objects.toString(focus.in(app), "");
        }
        String first = words.text(0);
        if (words.size() == 1 && (first.isEmpty() || first.startsWith("."))) {
            return take(first, false);
        }
        String option = FOCUS.match(first);
        words.after(option).require(1, 1, "window");
        return switch (option) {
            case "-force" -> take(words.text(1), true);
            case "-lastfor" -> app.window(words.text(1)).top().lastFocus();
            default -> Objects.toString(focus.in(app.window(words.text(1)).app), "");
        };
    }

    private String take(String path, boolean force) {
        if (!path.isEmpty()) {
            app.desk.focus.set(app.window(path), force);
        }
        return "";
    }
}
