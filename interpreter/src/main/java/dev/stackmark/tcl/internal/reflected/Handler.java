package dev.stackmark.tcl.internal.reflected;

import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The command prefix that implements a channel or a transform, and the methods that it has said it supports. */
final class Handler {
    final Interp interp;
    private final Value prefix;
    private final Value handle;
    private final Set<String> methods = new HashSet<>();

    /** Handles are unique in a family of interpreters. */
    private static final class Counters {
        final Map<String, Integer> used = new HashMap<>();
    }

    Handler(Interp interp, Value prefix, String kind) {
        this.interp = interp;
        this.prefix = prefix;
        prefix.toList();
        int count = interp.root()
                .service(Counters.class, root -> new Counters())
                .used
                .merge(kind, 1, Integer::sum);
        this.handle = Value.of(kind + (count - 1));
    }

    String handle() {
        return handle.toString();
    }

    /** Reads a list of {@code read} and {@code write}. */
    static int parseDirections(Value list, String kind) {
        if (list.toList().size() == 0) {
            throw new TclException("bad " + kind + " list: is empty");
        }
        int directions = 0;
        for (Value word : list.toList()) {
            directions |= Driver.READ << new Choices(kind, "read", "write").indexOf(word);
        }
        return directions;
    }

    static Value describe(int directions) {
        return Value.of(List.of("", "read", "write", "read write").get(directions));
    }

    /** Calls {@code initialize}, and learns which of the {@code known} methods there are. */
    void initialize(int directions, Choices known, String... required) {
        Value answer = call("initialize", describe(directions));
        ListValue names;
        try {
            names = answer.toList();
        } catch (TclException notAList) {
            throw new TclException("chan handler \"" + prefix + " initialize\" returned non-list: " + answer);
        }
        try {
            for (int i = names.size() - 1; i >= 0; i--) {
                methods.add(known.matchExactly(names.get(i)));
            }
        } catch (TclException unknown) {
            throw new TclException("chan handler \"" + prefix + " initialize\" returned " + unknown.getMessage());
        }
        if (!methods.containsAll(List.of(required))) {
            throw fault("does not support all required methods");
        }
    }

    boolean supports(String method) {
        return methods.contains(method);
    }

    /** Fails if {@code method} is supported and the one that it depends on is not. */
    void requireWith(String method, String needed) {
        if (supports(method) && !supports(needed)) {
            throw fault("supports \"" + method + "\" but not \"" + needed + "\"");
        }
    }

    TclException fault(String description) {
        return new TclException("chan handler \"" + prefix + "\" " + description);
    }

    /** A nested call, since it comes from deep within the buffering of some channel command. */
    Value call(String method, Value... arguments) {
        if (interp.isDeleted()) {
            throw new TclException("Owner lost");
        }
        Value[] words = ListValue.of(Value.of(method), handle).followedBy(arguments, 0);
        EvalOutcome outcome =
                interp.run(EngineTask.callback(interp.evalPrefix(prefix.toList(), interp.globalFrame(), words)));
        if (outcome instanceof Value value) {
            return value;
        }
        TclException error = outcome instanceof TclException thrown
                ? thrown
                : new TclException("chan handler returned bad code: " + Completion.codeOf(outcome));
        throw error.addContext("chan handler subcommand \"" + method + "\"");
    }

    /** Calls a method whose failure nobody can be told of. */
    void tell(String method, Value... arguments) {
        try {
            call(method, arguments);
        } catch (TclException ignored) {
            // The manual has these errors ignored.
        }
    }
}
