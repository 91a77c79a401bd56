package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.Draft;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A scalar, an array, an element of one, or a link to another variable. It may also exist without being set. */
public final class Variable {
    final String name;

    /** Null for an element or a local. */
    final @Nullable Namespace namespace;

    final boolean local;
    final boolean element;

    private @Nullable Value value;

    /** Stands for the value for as long as nothing else has seen that. */
    private @Nullable Draft draft;

    @Nullable
    NameTable<Variable> elements;

    @Nullable
    Variable link;

    /** Newest first; null in place of an empty list. */
    @Nullable
    List<VariableTrace> traces;

    boolean tracing;

    /** Whether {@code variable} has named it, which keeps it known while it is not set. */
    boolean declared;

    /** Whether its array or namespace is gone, though a link still leads here. */
    boolean orphaned;

    private final @Nullable NameTable<Variable> table;
    private int holders;
    private boolean forgotten;

    /** Enters the variable in {@code table}, if it has one. */
    Variable(
            String name,
            @Nullable NameTable<Variable> table,
            @Nullable Namespace namespace,
            boolean local,
            boolean element) {
        this.name = name;
        this.table = table;
        this.namespace = namespace;
        this.local = local;
        this.element = element;
        if (table != null) {
            table.put(name, this);
        }
    }

    public String name() {
        return name;
    }

    /** The namespace that holds it directly; null for an element or a local. */
    public @Nullable Namespace namespace() {
        return namespace;
    }

    /** The variable at the end of any links. */
    public Variable target() {
        Variable target = this;
        while (target.link != null) {
            target = target.link;
        }
        return target;
    }

    public boolean isLink() {
        return link != null;
    }

    public boolean isSet() {
        return value != null || elements != null;
    }

    /** Whether {@code info vars} lists it. */
    public boolean isVisible() {
        return isSet() || link != null || declared;
    }

    public boolean isTraced() {
        return traces != null;
    }

    /** The value of a scalar, without running traces. */
    public @Nullable Value value() {
        if (draft != null) {
            draft = null;
        }
        return value;
    }

    /** Like {@link #value}, for a caller that will neither keep the value nor hand it on. */
    public @Nullable Value borrow() {
        return value;
    }

    /** The draft of the {@link #plainScalar}, if there are both. */
    public @Nullable Draft plainDraft() {
        Variable target = link == null ? this : link;
        return target.traces == null ? target.draft : null;
    }

    /** The elements of an array, some of which may not be {@link #isSet set}. */
    public @Nullable NameTable<Variable> elements() {
        return elements;
    }

    /** The scalar, set and untraced, that this is or links to; otherwise null. Compiled code uses it directly. */
    public @Nullable Variable plainScalar() {
        Variable target = link == null ? this : link;
        return target.value != null && target.traces == null ? target : null;
    }

    /** Like {@link #borrow}, on the {@link #plainScalar} if there is one. */
    public @Nullable Value borrowPlain() {
        Variable target = link == null ? this : link;
        return target.traces == null ? target.value : null;
    }

    /** Like {@link #plainScalar}, for an element of this array. */
    public @Nullable Variable plainElement(String index) {
        Variable array = link == null ? this : link;
        Variable found = array.elements == null || array.traces != null ? null : array.elements.get(index);
        return found == null ? null : found.plainScalar();
    }

    /** Changes a scalar, without running traces. */
    public void set(@Nullable Value newValue) {
        value = newValue;
        if (draft != null) {
            draft = null;
        }
    }

    /** Changes a {@link #plainScalar} from its old value, in place if nothing else has seen that. */
    public void update(VariableCommand command, Value[] args) {
        Object changed = Draft.update(draft != null ? draft : Objects.requireNonNull(value), command, args);
        if (changed != draft) {
            draft = changed instanceof Draft fresh ? fresh : null;
            value = Draft.contentsOf(changed);
        }
    }

    /** Whether the name that led to this namespace variable still does. */
    boolean isStillNamed() {
        return !forgotten && namespace != null && !namespace.deleted;
    }

    /** Keeps the variable known, as {@code variable} does. */
    public void declare() {
        declared = true;
    }

    void linkTo(@Nullable Variable target) {
        Variable old = link;
        link = target;
        if (target != null) {
            target.hold();
        }
        if (old != null) {
            old.release();
        }
    }

    /** Keeps the variable in its table even if it is unset, for a link or a trace that will come back to it. */
    void hold() {
        holders++;
    }

    void release() {
        holders--;
        forgetIfUnused();
    }

    void forgetIfUnused() {
        if (holders == 0 && table != null && !isVisible() && traces == null && !tracing) {
            forgotten = true;
            table.remove(name, this);
        }
    }

    void orphan() {
        orphaned = true;
        if (table != null) {
            forgotten = true;
            table.remove(name, this);
        }
    }

    /** Unsets the variable and drops its traces. Returns {@code calls} with the unset traces that are now due. */
    @Nullable
    TraceCalls destroy(String shownName, @Nullable String index, @Nullable TraceCalls calls) {
        TraceCalls due = retireTraces(shownName, index, calls);
        NameTable<Variable> oldElements = elements;
        set(null);
        elements = null;
        declared = false;
        linkTo(null);
        if (oldElements != null) {
            for (Variable each : oldElements.values()) {
                due = each.retireTraces(shownName, each.name, due);
                each.set(null);

                each.orphaned = true;
            }
        }
        return due;
    }

    private @Nullable TraceCalls retireTraces(String shownName, @Nullable String index, @Nullable TraceCalls calls) {
        List<VariableTrace> old = traces;
        if (old == null) {
            return calls;
        }
        traces = null;
        for (VariableTrace trace : old) {
            trace.retired = true;
        }
        return TraceCalls.collect(calls, old, VariableTrace.UNSET, shownName, index);
    }
}
