package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Invocation;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A definition script in progress. It owns the frame, which is how the definition commands find their subject. */
final class DefinitionScope implements CallFrame.Owner {
    private static final int LONGEST_NAME_SHOWN = 30;

    final Instance subject;
    final boolean isPrivate;

    /** Where the definition was asked for, and so where the names of classes are looked up. */
    final Namespace outside;

    /** What errors call the subject. */
    private final String kind;

    DefinitionScope(Instance subject, String kind, boolean isPrivate) {
        Interp interp = subject.system.interp;
        this.subject = subject;
        this.kind = kind;
        this.isPrivate = isPrivate;
        this.outside = interp.frame().owner() instanceof DefinitionScope outer ? outer.outside : interp.namespace();
    }

    static DefinitionScope current(Interp interp) {
        if (!(interp.frame().owner() instanceof DefinitionScope scope)) {
            throw Errors.misuse("this command may only be called from within the context of"
                    + " an ::oo::define or ::oo::objdefine command");
        }
        if (scope.subject.isDying()) {
            throw Errors.misuse("this command cannot be called when the object has been deleted");
        }
        return scope;
    }

    ObjectClass subjectClass() {
        ObjectClass type = subject.asClass();
        if (type == null) {
            throw Errors.misuse("attempt to misuse API");
        }
        return type;
    }

    Definitions definitions(boolean ofClass) {
        return ofClass ? subjectClass() : subject.own();
    }

    Visibility visibilityOf(Value methodName) {
        return isPrivate ? Visibility.PRIVATE : Visibility.byName(methodName.toString());
    }

    /** Evaluates {@code args[first..]}, a script or the words of a command, in a new frame. */
    EvalOutcome evaluate(boolean ofClass, Value[] args, int first) {
        CallFrame frame = new CallFrame(commandsFor(ofClass), args);
        frame.setOwner(this);
        return EngineTask.then(evaluateIn(frame, args, first), outcome -> {
            frame.close();
            return outcome;
        });
    }

    /** Like {@link #evaluate}, with private definitions, in the current frame. */
    EvalOutcome evaluatePrivately(Value[] args) {
        CallFrame frame = subject.system.interp.frame();
        frame.setOwner(new DefinitionScope(subject, kind, true));
        return EngineTask.then(evaluateIn(frame, args, 1), outcome -> {
            frame.setOwner(this);
            return outcome;
        });
    }

    private EvalOutcome evaluateIn(CallFrame frame, Value[] args, int first) {
        if (args.length == first + 1) {
            return EngineTask.onError(frame.interp.eval(args[first], frame), this::explain);
        }
        String command = complete(frame.namespace, args[first].toString());
        Value name = command == null ? args[first] : Value.of(command);
        return new Invocation(EngineTask.Kind.EVAL, frame, RewrittenName.rewrite(args, first + 1, ListValue.of(name)));
    }

    private void explain(TclException error) {
        String name = Characters.ellipsize(subject.name().toString(), LONGEST_NAME_SHOWN);
        error.addLineContext("in definition script for " + kind + " \"" + name + "\"");
    }

    /** The full name of the one command in the namespace that {@code prefix} stands for, or null. */
    static @Nullable String complete(Namespace namespace, String prefix) {
        if (namespace.commands().get(prefix) != null) {
            return namespace.qualify(prefix);
        }
        List<String> matches = new ArrayList<>();
        for (CommandEntry entry : namespace.commands().values()) {
            if (entry.name().startsWith(prefix)) {
                matches.add(entry.name());
            }
        }
        if (matches.size() > 1) {
            matches.removeAll(DefineCommands.NEWER);
        }
        return matches.size() == 1 && !prefix.isEmpty() ? namespace.qualify(matches.get(0)) : null;
    }

    /** The namespace of definition commands that the subject's class, or a class mixed into it, provides. */
    private Namespace commandsFor(boolean ofClass) {
        Namespace global = subject.system.interp.global();
        for (Definitions definitions : subject.classChains().methodOrder()) {
            if (definitions instanceof ObjectClass type) {
                String name = ofClass ? type.classDefinitionNamespace : type.objectDefinitionNamespace;
                Namespace provided = name.isEmpty() ? null : global.find(name);
                if (provided != null) {
                    return provided;
                }
            }
        }
        throw Errors.misuse("cannot process definitions; support namespace deleted");
    }

    @Override
    public @Nullable Variable variableFor(String name) {
        return null;
    }

    @Override
    public DictValue describe(DictValue details) {
        return details;
    }
}
