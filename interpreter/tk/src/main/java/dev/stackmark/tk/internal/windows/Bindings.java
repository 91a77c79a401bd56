package dev.stackmark.tk.internal.windows;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tk.internal.input.EventType;
import dev.stackmark.tk.internal.input.Sequence;
import dev.stackmark.tk.internal.input.TkEvent;
import dev.stackmark.tk.internal.words.Arguments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scripts that are bound to events, and the virtual events that stand for others. */
public final class Bindings {
    private static final int REMEMBERED = 32;

    private final Application app;

    /** By tag, oldest first. */
    private final Map<String, Map<Sequence, String>> scripts = new HashMap<>();

    private final Map<String, Set<Sequence>> virtuals = new LinkedHashMap<>();

    /** The latest events, newest first. All were in one window. */
    private final List<TkEvent> recent = new ArrayList<>();

    private int recentWindow;

    Bindings(Application app) {
        this.app = app;
    }

    /** The bindings of a tag, which may be changed. */
    public Map<Sequence, String> of(String tag) {
        return scripts.computeIfAbsent(tag, unused -> new LinkedHashMap<>());
    }

    /** The sequences that make each virtual event, which may be changed. */
    public Map<String, Set<Sequence>> virtuals() {
        return virtuals;
    }

    void forget(String tag) {
        scripts.remove(tag);
    }

    /** Runs the best binding of each of the window's tags. All are chosen before any is run. */
    public void run(Window window, TkEvent event) {
        if (app.tcl.isClosed()) {
            return;
        }
        List<TkEvent> history = remember(window, event);
        List<String> due = new ArrayList<>();
        for (String tag : window.tags()) {
            String script = best(scripts.getOrDefault(tag, Map.of()), history);
            if (script != null) {
                due.add(Arguments.substitute(script, letter -> switch (letter) {
                    case 'W' -> window.path;
                    case 'i' -> window.hexId();
                    case 'M' -> Integer.toString(due.size());
                    default -> event.field(letter);
                }));
            }
        }
        for (String script : due) {
            if (app.isDestroyed() || !evaluate(script)) {
                return;
            }
        }
    }

    /** Says whether the bindings of further tags are to run. */
    private boolean evaluate(String script) {
        try {
            app.tcl.evalGlobal(script);
            return true;
        } catch (TclError end) {
            if (end.code() != TclError.BREAK && end.code() != TclError.CONTINUE) {
                app.report(end, "command bound to event");
            }
            return end.code() == TclError.CONTINUE;
        }
    }

    /** Only what the user does makes sequences, so other events neither join one nor break it. */
    private List<TkEvent> remember(Window window, TkEvent event) {
        if (!event.type.isKey()
                && !event.type.isButton()
                && event.type != EventType.MOTION
                && window.id != recentWindow) {
            return List.of(event);
        }
        if (window.id != recentWindow) {
            recent.clear();
            recentWindow = window.id;
        }
        if (event.type == EventType.MOTION && !recent.isEmpty() && recent.get(0).type == EventType.MOTION) {
            recent.remove(0);
        }
        recent.add(0, event);
        if (recent.size() > REMEMBERED) {
            recent.remove(REMEMBERED);
        }
        return recent;
    }

    /** Of equally specific sequences a physical one beats a virtual one, and otherwise the newer wins. */
    private @Nullable String best(Map<Sequence, String> bound, List<TkEvent> history) {
        Sequence best = null;
        boolean bestIsVirtual = false;
        String script = null;
        for (Map.Entry<Sequence, String> binding : bound.entrySet()) {
            Sequence sequence = binding.getKey();
            boolean virtual = sequence.isVirtual() && history.get(0).type != EventType.VIRTUAL;
            for (Sequence candidate :
                    virtual ? virtuals.getOrDefault(sequence.toString(), Set.of()) : Set.of(sequence)) {
                if (candidate.matches(history)) {
                    int order = best == null ? 1 : candidate.compareSpecificity(best);
                    if (order > 0 || (order == 0 && (!virtual || bestIsVirtual))) {
                        best = candidate;
                        bestIsVirtual = virtual;
                        script = binding.getValue();
                    }
                }
            }
        }
        return script;
    }
}
