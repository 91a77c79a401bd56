package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableName;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Links a local to a namespace's variable, as most procedures of a library do first of all. The command is called only if
 * the variable has to be made, the local is in use, or something is wrong.
 */
public final class Link extends Invoke {
    /** The commands, each in the form that links one variable. */
    public enum Kind {
        VARIABLE,
        GLOBAL,
        NAMESPACE_UPVAR
    }

    private final Kind kind;
    private final int namespace;
    private final int name;
    private final int slot;
    private final String local;

    public Link(Kind kind, int[] words, CommandEntry command, int slot, String local) {
        super(words, null, command);
        this.kind = kind;
        this.namespace = words[1];
        this.name = words[kind == Kind.NAMESPACE_UPVAR ? 2 : 1];
        this.slot = slot;
        this.local = local;
    }

    @Override
    int execute(Activation activation) {
        Variable target = activation.slots[slot] == null ? target(activation) : null;
        if (target == null) {
            return super.execute(activation);
        }
        if (kind == Kind.VARIABLE) {
            target.declare();
        }
        activation.frame().linkSlot(slot, local, target);
        return deliver(activation, Value.empty());
    }

    private @Nullable Variable target(Activation activation) {
        Namespace from = kind == Kind.GLOBAL ? activation.interp.global() : activation.frame().namespace;
        if (kind == Kind.NAMESPACE_UPVAR) {
            from = activation.peek(namespace) instanceof Value named ? from.find(named) : null;
        }
        return from != null && activation.peek(name) instanceof Value word
                ? VariableName.of(word).existingIn(from)
                : null;
    }
}
