package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** The name of a variable or element, taken apart, and where it last led. It is kept in the value that spells it. */
public final class VariableName {
    /** Of an element, the name of its array. */
    final String text;

    final @Nullable String index;
    final boolean qualified;

    private final boolean absolute;
    /** Whether an index after this would be taken for one. */
    private final boolean takesIndex;

    private @Nullable VariableName tail;

    private @Nullable Locals lastLocals;
    private int lastSlot;

    private @Nullable Namespace lastFrom;
    private @Nullable Variable lastFound;
    private int lastEpoch;

    /** {@code text} is taken as it is, even if it looks like the name of an element. */
    public VariableName(String text, @Nullable String index) {
        this.text = text;
        this.index = index;
        this.qualified = Names.isQualified(text);
        this.absolute = qualified && Names.isAbsolute(text);
        this.takesIndex = index == null && text.indexOf('(') < 0;
    }

    /** Takes a name of the form {@code array(index)} apart. */
    static VariableName parse(String text) {
        int open = Names.indexStart(text);
        return open < 0
                ? new VariableName(text, null)
                : new VariableName(text.substring(0, open), text.substring(open + 1, text.length() - 1));
    }

    public static VariableName of(Value value) {
        if (value.cache() instanceof VariableName known) {
            return known;
        }
        VariableName name = parse(value.toString());
        value.cache(name);
        return name;
    }

    /** The variable or element that a word names from a frame. */
    public static VariableRef in(CallFrame frame, Value word) {
        if (!Flags.TCL_NO_SHORTCUTS && word instanceof ElementName element) {
            VariableName array = of(element.array);
            if (array.takesIndex) {
                return new VariableRef(frame, array, element.index);
            }
        }
        return new VariableRef(frame, of(word));
    }

    public boolean isQualified() {
        return qualified;
    }

    public boolean isAbsolute() {
        return absolute;
    }

    public boolean isElement() {
        return index != null;
    }

    /** The name without its qualifiers. */
    public VariableName tail() {
        if (tail == null) {
            tail = qualified ? new VariableName(Names.tail(text), index) : this;
        }
        return tail;
    }

    /** The variable, after links, that this names from a namespace alone. It is null if there is none, or for an element. */
    public @Nullable Variable existingIn(Namespace from) {
        Variable variable = index == null ? findFrom(from, false, false) : null;
        return variable == null ? null : variable.target();
    }

    /** The slot of the local with this name, or -1. */
    int slotIn(Locals locals) {
        if (locals != lastLocals) {
            lastSlot = locals.slotOf(text);
            lastLocals = locals;
        }
        return lastSlot;
    }

    /** A namespace variable, sought from {@code from} and then, if allowed, from the global namespace. */
    @Nullable
    Variable findFrom(Namespace from, boolean create, boolean orGlobal) {
        Variable last = lastFound;
        if (!Flags.TCL_NO_SHORTCUTS
                && last != null
                && lastFrom == (absolute ? from.interp.global() : from)
                && lastEpoch == from.interp.namespaceEpoch
                && last.isStillNamed()) {
            return last;
        }
        return search(from, create, orGlobal);
    }

    @Inline
    private @Nullable Variable search(Namespace from, boolean create, boolean orGlobal) {
        Namespace global = from.interp.global();
        String simple = tail().text;
        Namespace holder = qualified ? from.holderOf(text) : from;
        Variable variable = holder == null ? null : holder.variables().get(simple);
        if (variable == null && orGlobal && from != global && !absolute) {
            Namespace fallback = qualified ? global.holderOf(text) : global;
            Variable outer = fallback == null ? null : fallback.variables().get(simple);
            if (outer != null) {
                // It is not remembered, since it may yet be shadowed.
                return outer;
            }
        }
        if (variable == null && create && holder != null) {
            variable = new Variable(simple, holder.variables(), holder, false, false);
        }
        lastFrom = absolute ? global : from;
        lastFound = variable;
        lastEpoch = from.interp.namespaceEpoch;
        return variable;
    }

    @Override
    public String toString() {
        return index == null ? text : text + "(" + index + ")";
    }
}
