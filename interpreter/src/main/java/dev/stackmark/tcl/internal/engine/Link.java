package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableName;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Links locals to the variables of a namespace, as most procedures of a library do first of all. The command is called only
 * if a variable has to be made, a local is in use, or something is wrong. Linking some of them twice does no harm.
 */
public final class Link extends Invoke {
    /** The commands that link to a namespace. */
    public enum Kind {
        VARIABLE,
        GLOBAL,
        NAMESPACE_UPVAR
    }

    /** A local, and which of the command's words names the variable for it. */
    public record Local(String name, int slot, int word) {}

    private final Kind kind;
    private final int[] operands;
    private final Local[] locals;

    public Link(Kind kind, int[] words, CommandEntry command, Local[] locals) {
        super(words, null, command);
        this.kind = kind;
        this.operands = words;
        this.locals = locals;
    }

    @Override
    int execute(Activation activation) {
        Namespace from = namespace(activation);
        for (Local local : locals) {
            Variable target = from != null && activation.peek(operands[local.word]) instanceof Value name
                    ? VariableName.of(name).existingIn(from)
                    : null;
            if (target == null || activation.slots[local.slot] != null) {
                return super.execute(activation);
            }
            if (kind == Kind.VARIABLE) {
                target.declare();
            }
            activation.frame().linkSlot(local.slot, local.name, target);
        }
        return deliver(activation, Value.empty());
    }

    private @Nullable Namespace namespace(Activation activation) {
        Namespace current = activation.frame().namespace;
        if (kind == Kind.NAMESPACE_UPVAR) {
            return activation.peek(operands[1]) instanceof Value name ? current.find(name) : null;
        }
        return kind == Kind.GLOBAL ? activation.interp.global() : current;
    }
}
