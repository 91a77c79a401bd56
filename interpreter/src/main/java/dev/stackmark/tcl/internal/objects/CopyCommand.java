package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.language.Procedure;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code oo::copy}, and the default {@code <cloned>} method that it calls on the copy. */
public final class CopyCommand implements Command {
    private final ObjectSystem system;

    CopyCommand(ObjectSystem system) {
        this.system = system;
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        Usage.check(args, 1, 1, 3, "sourceName ?targetName? ?targetNamespace?");
        Instance source = system.require(args[1]);
        String namespace = optional(args, 3);
        if (namespace != null && interp.namespace().find(namespace) != null) {
            throw new TclException(namespace + " refers to an existing namespace");
        }
        if (source.asClass() == system.classOfClasses) {
            throw Errors.of("may not clone the class of classes", "CLONING_CLASS");
        }
        Instance copy = system.allocate(source.type(), optional(args, 2), namespace);
        copy.copyFrom(source);
        Value[] words = {copy.name(), Value.of("<cloned>"), source.name()};
        return new Construction(copy, copy.callOf(words, Chain.INTERNAL), "while performing post-copy callback");
    }

    /** An empty name has one chosen. */
    public static EvalOutcome copy(Instance source, String name) {
        Value[] words = {Value.of("oo::copy"), source.name(), Value.of(name)};
        return new CopyCommand(source.system).invoke(source.system.interp, words);
    }

    private static @Nullable String optional(Value[] args, int index) {
        return index < args.length && !args[index].isEmpty() ? args[index].toString() : null;
    }

    /** Copies the procedures and variables of the original's namespace. */
    static Value copyContents(MethodCall call) {
        call.checkArguments(1, 1, "originObject");
        Namespace from = call.self().system.require(call.argument(0)).namespace();
        Namespace to = call.self().namespace();
        for (CommandEntry entry : from.commands().values()) {
            if (entry.origin().is(Procedure.class)) {
                Procedure.define(to, entry.name(), ((Procedure) entry.origin().command()).body());
            }
        }
        for (Variable variable : from.variables().values()) {
            copyVariable(from.variable(variable.name()), variable.target(), to.variable(variable.name()));
        }
        return Value.empty();
    }

    private static void copyVariable(VariableRef from, Variable variable, VariableRef to) {
        NameTable<Variable> elements = variable.elements();
        if (elements == null) {
            copyValue(from, to);
            return;
        }
        to.makeArray();
        for (String index : elements.names()) {
            copyValue(from.element(index), to.element(index));
        }
    }

    private static void copyValue(VariableRef from, VariableRef to) {
        Value value = from.find();
        if (value != null) {
            to.set(value);
        }
    }
}
