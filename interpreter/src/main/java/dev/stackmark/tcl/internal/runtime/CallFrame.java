package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.flags.OutOfLine;
import dev.stackmark.tcl.internal.value.Counter;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.Draft;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A level of {@code info level}: a procedure call with its locals, a {@code namespace eval}, or the global level. */
public final class CallFrame {
    /** Lets a caller, such as a method of an object, attach itself to a procedure's frame. */
    public interface Owner {
        /** A variable to link a local of this name to when it is first used, or null. */
        @Nullable
        Variable variableFor(String name);

        /** The names that {@link #variableFor} knows. */
        default List<String> variableNames() {
            return List.of();
        }

        /** Adds to the dictionary of {@code info frame}. */
        DictValue describe(DictValue details);
    }

    private static final Object[] NO_SLOTS = {};

    public final Interp interp;
    public final Namespace namespace;

    /** A slot holds nothing, a bare local (its value, {@link Draft} or {@link Counter}), or a {@link Variable} once the local needs to be more than a value. */
    public final @Nullable Object[] slots;

    final Value[] words;
    final int level;
    private final @Nullable CallFrame caller;
    private final @Nullable Locals locals;
    private @Nullable NameTable<Variable> extraLocals;
    private @Nullable Owner owner;
    private @Nullable Function<CallFrame, EvalOutcome> tailcall;
    /** A bit for each slot, modulo 64, that has been given a {@link Variable}. */
    private long variableSlots;

    CallFrame(Interp interp, Namespace global) {
        this.interp = interp;
        this.namespace = global;
        this.slots = NO_SLOTS;
        this.words = new Value[0];
        this.level = 0;
        this.caller = null;
        this.locals = null;
    }

    /** A frame with no locals, on top of the current one. Whoever makes a frame must {@link #close} it. */
    public CallFrame(Namespace namespace, Value[] words) {
        this(namespace, words, null, NO_SLOTS);
    }

    public CallFrame(Namespace namespace, Value[] words, @Nullable Locals locals, @Nullable Object[] slots) {
        this.interp = namespace.interp;
        this.namespace = namespace;
        this.slots = slots;
        this.words = words;
        this.caller = interp.frame;
        this.level = interp.frame.level + 1;
        this.locals = locals;
        namespace.activations++;
    }

    public int level() {
        return level;
    }

    public ListValue words() {
        return ListValue.of(words);
    }

    public boolean isProcedure() {
        return locals != null;
    }

    /** This frame or the caller at that level, if there is one. */
    public @Nullable CallFrame atLevel(int wanted) {
        if (wanted == 0) {
            return interp.globalFrame();
        }
        CallFrame found = this;
        while (found != null && found.level != wanted) {
            found = found.caller;
        }
        return found;
    }

    public @Nullable Owner owner() {
        return owner;
    }

    public void setOwner(Owner newOwner) {
        owner = newOwner;
    }

    /** Makes the call that is to replace this one, given the frame to make it in. */
    public @Nullable Function<CallFrame, EvalOutcome> tailcall() {
        return tailcall;
    }

    public void setTailcall(@Nullable Function<CallFrame, EvalOutcome> call) {
        tailcall = call;
    }

    /** The variable with this name, before links. With {@code create} it is null only when its namespace is missing. */
    @Inline
    public @Nullable Variable lookUp(VariableName name, boolean create) {
        return locals == null || name.qualified
                ? name.findFrom(namespace, create, true)
                : lookUpLocal(name.slotIn(locals), name.text, create);
    }

    @OutOfLine
    private @Nullable Variable lookUpLocal(int slot, String name, boolean create) {
        if (slot >= 0) {
            return variableIn(slot, name);
        }
        Variable variable = extraLocals == null ? null : extraLocals.get(name);
        Variable owned = variable != null || owner == null ? null : owner.variableFor(name);
        if (variable == null && (create || owned != null)) {
            extraLocals = extraLocals == null ? new NameTable<>() : extraLocals;
            variable = new Variable(name, extraLocals, null, true, false);
            variable.linkTo(owned);
        }
        return variable;
    }

    /** A namespace variable, sought from {@code from} and then, if allowed, from the global namespace. */
    public static @Nullable Variable lookUp(Namespace from, String name, boolean create, boolean orGlobal) {
        return new VariableName(name, null).findFrom(from, create, orGlobal);
    }

    /** The local in a slot, as a variable. */
    public Variable variableIn(int slot, String name) {
        if (slots[slot] instanceof Variable variable) {
            return variable;
        }
        Variable variable = new Variable(name, null, null, true, false);
        if (slots[slot] != null) {
            variable.set(bareValue(slot));
        }
        slots[slot] = variable;
        variableSlots |= 1L << slot;
        return variable;
    }

    /** The value of a local that is set and still a bare slot; otherwise null. */
    @Nullable
    Value plainLocal(VariableName name) {
        int slot = locals == null ? -1 : name.slotIn(locals);
        return slot < 0 ? null : bareValue(slot);
    }

    private @Nullable Value bareValue(int slot) {
        if (slots[slot] instanceof Draft draft) {
            slots[slot] = draft.contents();
        }
        return slots[slot] instanceof Counter counter
                ? counter.value()
                : slots[slot] instanceof Value value ? value : null;
    }

    /** Sets a local that is still a bare slot, and says whether it was one. */
    boolean setPlainLocal(VariableName name, Value value) {
        int slot = locals == null ? -1 : name.slotIn(locals);
        if (slot < 0 || slots[slot] instanceof Variable) {
            return false;
        }
        slots[slot] = value;
        return true;
    }

    /** Links the local in an empty slot, with none of the checks of {@link #link}. */
    public void linkSlot(int slot, String name, Variable target) {
        Variable link = new Variable(name, null, null, true, false);
        link.linkTo(target);
        slots[slot] = link;
        variableSlots |= 1L << slot;
    }

    public void link(String name, Variable target) {
        link(VariableName.parse(name), target);
    }

    /** Makes {@code name} in this frame stand for {@code target}, as {@code upvar} does. */
    public void link(VariableName name, Variable target) {
        int slot = locals == null || name.index != null ? -1 : name.slotIn(locals);
        if (slot >= 0 && slots[slot] == null) {
            linkSlot(slot, name.text, target);
            return;
        }
        try {
            linkable(name, target).linkTo(target);
        } finally {
            target.forgetIfUnused();
        }
    }

    private Variable linkable(VariableName name, Variable target) {
        boolean inNamespace = locals == null || name.qualified;
        if (inNamespace && target.local) {
            throw upvarError(
                    "bad variable name \"" + name
                            + "\": can't create namespace variable that refers to procedure variable",
                    "INVERTED");
        }
        if (name.index != null) {
            throw upvarError(
                    "bad variable name \"" + name
                            + "\": can't create a scalar variable that looks like an array element",
                    "LOCAL_ELEMENT");
        }
        Variable variable = inNamespace ? name.findFrom(namespace, true, false) : lookUp(name, true);
        if (variable == null) {
            throw new TclException(
                    "can't create \"" + name + "\": parent namespace doesn't exist",
                    "TCL",
                    "LOOKUP",
                    "VARNAME",
                    name.text);
        }
        if (variable == target) {
            throw upvarError("can't upvar from variable to itself", "SELF");
        }
        if (variable.isTraced()) {
            throw upvarError("variable \"" + name + "\" has traces: can't use for upvar", "TRACED");
        }
        if (variable.isSet()) {
            throw upvarError("variable \"" + name + "\" already exists", "EXISTS");
        }
        return variable;
    }

    private static TclException upvarError(String message, String cause) {
        return new TclException(message, "TCL", "UPVAR", cause);
    }

    /** The names of the locals that are set, and of the links too if asked. */
    public List<String> localNames(boolean withLinks) {
        if (withLinks && owner != null) {
            for (String name : owner.variableNames()) {
                lookUp(new VariableName(name, null), false);
            }
        }
        List<String> names = new ArrayList<>();
        if (locals != null) {
            for (String name : locals.names()) {
                Object held = slots[locals.slotOf(name)];
                if (held instanceof Variable variable ? isListed(variable, withLinks) : held != null) {
                    names.add(name);
                }
            }
        }
        if (extraLocals != null) {
            for (Variable variable : extraLocals.values()) {
                if (isListed(variable, withLinks)) {
                    names.add(variable.name);
                }
            }
        }
        return names;
    }

    private static boolean isListed(Variable variable, boolean withLinks) {
        return variable.isLink() ? withLinks : variable.isSet();
    }

    /** Ends the frame, once it is no longer the current one. Returns the unset traces that are due, if any are. */
    public @Nullable EngineTask close() {
        EngineTask traces = variableSlots != 0 || extraLocals != null ? destroyLocals() : null;
        if (--namespace.activations == 0 && namespace.deleted) {
            namespace.delete();
        }
        return traces;
    }

    private @Nullable EngineTask destroyLocals() {
        TraceCalls calls = null;
        if (extraLocals != null) {
            for (Variable variable : extraLocals.values()) {
                calls = variable.destroy(variable.name, null, calls);
            }
        }
        for (int slot = 0; slot < slots.length; slot++) {
            if ((variableSlots & (1L << slot)) != 0 && slots[slot] instanceof Variable variable && variable.local) {
                if (variable.link != null) {
                    variable.linkTo(null);
                } else {
                    calls = variable.destroy(variable.name, null, calls);
                }
            }
        }
        return calls == null ? null : calls.in(interp);
    }
}
