package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.StringValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A variable or array element as a script names it, and all that can be done with one.
 *
 * <p>The methods that give an {@link EvalOutcome} hand back any traces as a task. {@link #get}, {@link #find} and {@link
 * #set} run the traces themselves, by a nested call, for commands that have more to do afterwards.
 */
public final class VariableRef {
    /** The fallback that no variable can hold, and so says that none was read. */
    private static final class Absent extends StringValue {
        static final Value VALUE = new Absent();

        Absent() {
            super("");
        }
    }

    private final CallFrame frame;
    private final VariableName name;
    private final @Nullable String index;
    private @Nullable Namespace confinement;
    private @Nullable Variable known;

    public VariableRef(CallFrame frame, String name, @Nullable String index) {
        this(frame, new VariableName(name, null), index);
    }

    public VariableRef(CallFrame frame, VariableName name) {
        this(frame, name, name.index);
    }

    public VariableRef(CallFrame frame, VariableName name, @Nullable String index) {
        this.frame = frame;
        this.name = name;
        this.index = index;
    }

    /** An element of the array that this names. */
    public VariableRef element(String elementIndex) {
        VariableRef element = new VariableRef(frame, name, elementIndex);
        element.confinement = confinement;
        element.known = known;
        return element;
    }

    public boolean isElement() {
        return index != null;
    }

    VariableRef confinedTo(Namespace namespace) {
        confinement = namespace;
        return this;
    }

    /** Saves looking up the name, for a caller that has done so. */
    public VariableRef knownAs(@Nullable Variable variable) {
        known = variable;
        return this;
    }

    public Value get() {
        return frame.interp.valueOf(read());
    }

    /** The value, or null when there is none to read. */
    public @Nullable Value find() {

        Value value = frame.interp.valueOf(readOr(Absent.VALUE));
        return value instanceof Absent ? null : value;
    }

    public Value set(Value value) {
        return frame.interp.valueOf(write(value));
    }

    public EvalOutcome read() {
        Value local = isBareName() ? frame.plainLocal(name) : null;
        if (local != null) {
            return local;
        }
        Variable root = root(false);
        if (root == null) {
            throw error("read", "no such variable", "LOOKUP", "VARNAME", name.text);
        }
        Variable variable = index == null ? root : element(root, root.traces != null, "read");
        TraceCalls calls = variable == null ? null : traces(root, variable, VariableTrace.READ);
        if (variable == null || calls == null) {
            return valueOf(root, variable);
        }
        root.hold();
        return EngineTask.then(calls.in(frame.interp, variable), outcome -> {
            root.release();
            variable.forgetIfUnused();
            return outcome instanceof Value ? valueOf(root, variable) : traceError(outcome, "read", "read");
        });
    }

    /** Like {@link #read}, with {@code fallback} in place of any error. */
    public EvalOutcome readOr(Value fallback) {
        Variable root = root(false);
        Variable variable =
                root == null || index == null ? root : root.elements == null ? null : root.elements.get(index);
        if (root != null
                && (root.traces != null || (variable != null && variable.traces != null))
                && (index == null || root.elements != null)) {
            return EngineTask.then(attemptRead(), outcome -> outcome instanceof Value ? outcome : fallback);
        }
        return variable == null ? fallback : valueOr(variable, fallback);
    }

    /** Like {@link #read}, with an error as the outcome instead of thrown. */
    public EvalOutcome attemptRead() {
        try {
            return read();
        } catch (TclException unset) {
            return unset;
        }
    }

    private static Value valueOr(Variable variable, Value fallback) {
        Value value = variable.value();
        return value == null ? fallback : value;
    }

    private Value valueOf(Variable root, @Nullable Variable variable) {
        Value value = variable == null ? null : variable.value();
        if (value != null) {
            return value;
        }
        if (variable != null) {
            variable.forgetIfUnused();
        }
        boolean array = variable != null && variable.elements != null;
        boolean noElement = index != null && root.elements != null;
        throw error(
                "read",
                array ? "variable is array" : noElement ? "no such element in array" : "no such variable",
                "READ",
                "VARNAME");
    }

    /** Gives the value that the variable has once its traces have run. */
    public EvalOutcome write(Value value) {
        if (isBareName() && frame.setPlainLocal(name, value)) {
            return value;
        }
        Variable root = createRoot("set");
        Variable variable = createIn(root, "set");
        if (variable.orphaned) {
            throw orphanError(variable, "set", "WRITE", "VARNAME");
        }
        if (variable.elements != null) {
            throw error("set", "variable is array", "WRITE", "VARNAME");
        }
        variable.set(value);
        TraceCalls calls = traces(root, variable, VariableTrace.WRITE);
        if (calls == null) {
            return value;
        }
        return EngineTask.then(calls.in(frame.interp, variable), outcome -> {
            variable.forgetIfUnused();
            if (!(outcome instanceof Value)) {
                return traceError(outcome, "set", "write");
            }
            return valueOr(variable, Value.empty());
        });
    }

    /** Whether it is set once its read traces have run, as {@code info exists} asks. */
    public EvalOutcome exists() {
        Variable root = root(false);
        if (root == null || (root.traces == null && index == null)) {
            return Value.of(root != null && root.isSet());
        }

        if (!Flags.TCL_NO_SHORTCUTS && root.traces == null && root.elements != null) {
            Variable element = root.elements.get(Objects.requireNonNull(index));
            if (element == null || element.traces == null) {
                return Value.of(element != null && element.isSet());
            }
        }
        EvalOutcome read = readOr(Absent.VALUE);
        return read instanceof Value value
                ? existence(root, value)
                : EngineTask.thenValue(read, value -> existence(root, value));
    }

    private Value existence(Variable root, Value read) {
        return Value.of(!(read instanceof Absent) || (index == null && root.isSet()));
    }

    /** With {@code complain}, the outcome is an error if there was nothing to unset. */
    public EvalOutcome unset(boolean complain) {
        Variable variable = peek();
        if (variable == null) {
            return complain ? nothingToUnset() : Value.empty();
        }
        Variable root = Objects.requireNonNull(root(false));
        boolean wasSet = variable.isSet();
        boolean arrayTraced = index != null && !root.tracing;
        TraceCalls calls =
                TraceCalls.collect(null, arrayTraced ? root.traces : null, VariableTrace.UNSET, name.text, index);

        calls = variable.destroy(name.text, index, calls);
        variable.forgetIfUnused();
        EvalOutcome result = wasSet || !complain
                ? Value.empty()
                : error("unset", index == null ? "no such variable" : "no such element in array", "UNSET", "VARNAME");
        if (calls != null) {
            return EngineTask.then(calls.in(frame.interp), ignored -> result);
        }
        return result;
    }

    private TclException nothingToUnset() {
        Variable root = root(false);
        if (root == null || index == null) {
            return error("unset", "no such variable", "LOOKUP", "VARNAME", name.text);
        }
        element(root, false, "unset");
        return error("unset", "no such element in array", "LOOKUP", "ELEMENT", index);
    }

    /** The variable or element, after links, if it exists even without being set. No trace runs. */
    @Inline
    public @Nullable Variable peek() {
        Variable root = root(false);
        return root == null || index == null ? root : root.elements == null ? null : root.elements.get(index);
    }

    /** The variable or element, after links, made unset if need be. Errors say that one cannot {@code verb} it. */
    public Variable create(String verb) {
        return createIn(createRoot(verb), verb);
    }

    /** Makes an empty array of a variable that is not set, and says whether it is an array now. */
    public boolean makeArray() {
        Variable variable = create("set");
        if (!variable.isSet() && !variable.element && !variable.orphaned) {
            variable.elements = new NameTable<>();
        }
        variable.forgetIfUnused();
        return variable.elements != null;
    }

    /** Runs the traces that watch the {@code array} command. */
    public EvalOutcome announceArrayAccess() {
        Variable array = index == null ? peek() : null;
        TraceCalls calls = array == null || array.borrow() != null ? null : traces(array, array, VariableTrace.ARRAY);
        return calls == null
                ? Value.empty()
                : EngineTask.then(
                        calls.in(frame.interp, array),
                        outcome -> outcome instanceof Value ? outcome : traceError(outcome, "trace array", "array"));
    }

    public void addTrace(VariableTrace trace) {
        Variable variable = create("trace");
        List<VariableTrace> traces = new ArrayList<>(traces());
        trace.retired = false;
        traces.add(0, trace);
        variable.traces = traces;
    }

    public void removeTrace(VariableTrace trace) {
        Variable variable = peek();
        if (variable != null && variable.traces != null) {
            List<VariableTrace> traces = new ArrayList<>(variable.traces);
            trace.removed = traces.remove(trace);
            variable.traces = traces.isEmpty() ? null : traces;
            variable.forgetIfUnused();
        }
    }

    /** Newest first. */
    public List<VariableTrace> traces() {
        Variable variable = peek();
        return variable == null || variable.traces == null ? List.of() : variable.traces;
    }

    private boolean isBareName() {
        return index == null && confinement == null && known == null;
    }

    private @Nullable TraceCalls traces(Variable root, Variable variable, int operation) {
        if (variable.tracing || (root.traces == null && variable.traces == null)) {
            return null;
        }
        List<VariableTrace> onArray = root == variable || root.tracing ? null : root.traces;
        return TraceCalls.collect(
                TraceCalls.collect(null, onArray, operation, name.text, index),
                variable.traces,
                operation,
                name.text,
                index);
    }

    @Inline
    private @Nullable Variable root(boolean create) {
        Variable root = known;
        if (root == null) {
            root = confinement == null ? frame.lookUp(name, create) : name.findFrom(confinement, create, false);
        }
        return root == null ? null : root.target();
    }

    @Inline
    private Variable createRoot(String verb) {
        Variable root = root(true);
        if (root == null) {
            throw error(verb, "parent namespace doesn't exist", "LOOKUP", "VARNAME", name.text);
        }
        return root;
    }

    @Inline
    private Variable createIn(Variable root, String verb) {
        if (index == null) {
            return root;
        }
        if (!root.isSet() && !root.element) {
            if (root.orphaned) {
                throw orphanError(root, verb, "LOOKUP", "VARNAME", name.text);
            }
            root.elements = new NameTable<>();
        }
        return Objects.requireNonNull(element(root, true, verb));
    }

    private @Nullable Variable element(Variable array, boolean create, String verb) {
        if (array.elements == null) {
            throw error(
                    verb,
                    array.borrow() == null && !array.element ? "no such variable" : "variable isn't array",
                    "LOOKUP",
                    "VARNAME",
                    name.text);
        }
        String key = Objects.requireNonNull(index);
        Variable element = array.elements.get(key);
        return element == null && create ? new Variable(key, array.elements, null, array.local, true) : element;
    }

    private TclException traceError(EvalOutcome failure, String verb, String operation) {
        if (failure instanceof TclException fatal && fatal.isFatal()) {
            return fatal;
        }
        Value reason = Completion.resultOf(failure);
        TclException error = error(verb, reason.toString(), operation.equals("write") ? "WRITE" : "READ", "VARNAME");
        String info = failure instanceof TclException cause ? cause.errorInfo() : reason.toString();
        return error.withInfo(info).addContext(operation + " trace on \"" + this + "\"");
    }

    private TclException orphanError(Variable variable, String verb, String... code) {
        return error(
                verb,
                "upvar refers to " + (variable.element ? "element in deleted array" : "variable in deleted namespace"),
                code);
    }

    private TclException error(String verb, String reason, String... code) {
        Value errorCode =
                ListValue.ofStrings("TCL").plus(ListValue.ofStrings(code).toArray(), 0);
        return new TclException(Value.of("can't " + verb + " \"" + this + "\": " + reason), errorCode);
    }

    @Override
    public String toString() {
        return index == null ? name.text : name.text + "(" + index + ")";
    }
}
