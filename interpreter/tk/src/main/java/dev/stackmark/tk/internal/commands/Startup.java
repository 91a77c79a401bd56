package dev.stackmark.tk.internal.commands;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How an application is to start: {@code -display}, {@code -geometry}, {@code -name} and {@code -use}. A trusted
 * interpreter has them in {@code argv}. A safe one is not believed, and gets them from its parent.
 */
final class Startup {
    private static final List<String> OPTIONS = List.of("-display", "-geometry", "-name", "-use");

    private final Map<String, String> given = new HashMap<>();
    private final List<TclValue> others = new ArrayList<>();
    private final Interpreter tcl;

    Startup(Interpreter tcl) {
        this.tcl = tcl;
        List<TclValue> words = tcl.isSafe()
                ? askParent()
                : tcl.findVariable("::argv").map(TclValue::asList).orElse(List.of());
        boolean ended = false;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i).toString();
            ended |= word.equals("--");
            if (!ended && OPTIONS.contains(word) && i + 1 < words.size()) {
                given.put(word, words.get(++i).toString());
            } else {
                others.add(words.get(i));
            }
        }
    }

    private List<TclValue> askParent() {
        Interpreter trusted = tcl;
        while (trusted.isSafe()) {
            trusted = trusted.parent().orElseThrow(Startup::notAllowed);
        }
        if (trusted.call("::info", "commands", "::safe::InitTk").toString().isEmpty()) {
            throw notAllowed();
        }
        List<String> path = tcl.path();
        return trusted.call("::safe::InitTk", path.subList(trusted.path().size(), path.size()))
                .asList();
    }

    private static TclError notAllowed() {
        return new TclError("not allowed", "TK", "SAFE", "PERMISSION");
    }

    String option(String name) {
        return given.getOrDefault(name, "");
    }

    /** That which is given, or else the script's. */
    String name() {
        String script = tcl.isSafe()
                ? ""
                : tcl.findVariable("::argv0").map(TclValue::toString).orElse("");
        String name = given.getOrDefault("-name", script.substring(script.lastIndexOf('/') + 1));
        return name.isEmpty() ? "tk" : name;
    }

    /** Leaves the script the arguments that were not Tk's. */
    void consumeArguments() {
        if (!tcl.isSafe() && !given.isEmpty()) {
            tcl.setVariable("::argv", others);
            tcl.setVariable("::argc", others.size());
        }
    }
}
