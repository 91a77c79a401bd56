package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Calls the command that the first word names. */
public class Invoke extends Instruction {
    private final int[] words;
    private final boolean @Nullable [] expanded;
    private final @Nullable CommandEntry known;
    private final boolean constant;
    /** The words themselves, if they are all constants. */
    private Value @Nullable [] constantWords;

    // Where a constant name last led, which is quicker to check than what the name itself remembers.
    private @Nullable Namespace lastFrom;
    private int lastChanges;
    private @Nullable CommandEntry lastFound;

    /** {@code known} saves looking up a subcommand that an {@link InlinedCommand} vouches for. */
    public Invoke(int[] words, boolean @Nullable [] expanded, @Nullable CommandEntry known) {
        this.words = words;
        this.expanded = expanded;
        this.known = known;
        boolean allConstant = expanded == null;
        for (int word : words) {
            allConstant &= word < 0;
        }
        this.constant = allConstant;
    }

    @Override
    int execute(Activation activation) {
        Value[] args = constantWords;
        if (args == null) {
            args = activation.values(words);
            if (constant) {
                constantWords = args;
            }
        }
        if (expanded != null) {
            args = expand(args, expanded);
            if (args.length == 0) {
                return deliver(activation, Value.empty());
            }
        }
        activation.current = this;
        Namespace namespace = activation.frame().namespace;
        CommandEntry entry = known != null
                ? known
                : Flags.TCL_NO_SHORTCUTS ? namespace.findCommand(args[0]) : find(namespace, args[0]);
        EvalOutcome outcome =
                entry != null ? activation.interp.dispatch(entry, args) : activation.interp.dispatch(namespace, args);
        if (outcome instanceof Value value) {
            activation.code().keepValid(namespace);
            return deliver(activation, value);
        }
        return activation.pause(outcome);
    }

    private @Nullable CommandEntry find(Namespace from, Value name) {
        if (from != lastFrom || lastChanges != from.interp.commandChanges()) {
            if (words[0] >= 0 || expanded != null) {
                return from.findCommand(name);
            }
            lastFound = from.findCommand(name);
            lastFrom = from;
            lastChanges = from.interp.commandChanges();
        }
        return lastFound;
    }

    private static Value[] expand(Value[] values, boolean[] expanded) {
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (expanded[i]) {
                values[i] = values[i].toList();
            }
            count += expanded[i] ? values[i].toList().size() : 1;
        }
        Value[] args = new Value[count];
        int end = 0;
        for (int i = 0; i < values.length; i++) {
            if (!expanded[i]) {
                args[end++] = values[i];
                continue;
            }
            ListValue list = values[i].toList();
            for (int at = 0; at < list.size(); at++) {
                args[end++] = list.get(at);
            }
        }
        return args;
    }
}
