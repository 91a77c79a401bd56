package dev.stackmark.tcl.internal.scripting;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclValue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** Keeps an interpreter's global scalars and a context's bindings alike, by copying them around each evaluation. */
final class BoundVariables {
    private final Interpreter tcl;

    /** The interpreter's own variables, which are bindings only if Java binds them. */
    private final Set<String> builtIn = new HashSet<>(Set.of("errorCode", "errorInfo"));

    /** The variables that stand for bindings, as they were last copied. */
    private final Map<String, TclValue> bound = new HashMap<>();

    BoundVariables(Interpreter tcl) {
        this.tcl = tcl;
        builtIn.addAll(scalars().keySet());
    }

    void load(ScriptContext context) {
        Map<String, @Nullable Object> wanted = new HashMap<>();
        for (int scope : new int[] {ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE}) {
            Bindings bindings = context.getBindings(scope);
            wanted.putAll(bindings == null ? Map.of() : bindings);
        }
        for (String name : bound.keySet()) {
            if (!wanted.containsKey(name)) {
                tcl.unsetVariable("::" + name);
            }
        }
        Map<String, TclValue> previous = new HashMap<>(bound);
        bound.clear();
        wanted.forEach((name, object) -> {
            TclValue value = TclValue.of(object);
            if (!value.equals(previous.get(name))) {
                tcl.setVariable("::" + name, value);
            }
            bound.put(name, value);
        });
    }

    /** A binding that the script has not changed keeps its Java object. */
    void store(ScriptContext context) {
        Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
        Map<String, TclValue> now = scalars();
        for (String name : List.copyOf(bound.keySet())) {
            if (!now.containsKey(name) && tcl.findVariable("::" + name).isEmpty()) {
                bound.remove(name);
                bindings.remove(name);
            }
        }
        now.forEach((name, value) -> {
            boolean shared = bound.containsKey(name) || !(builtIn.contains(name) || name.isEmpty());
            if (shared && !value.equals(bound.put(name, value))) {
                bindings.put(name, value.toString());
            }
        });
    }

    private Map<String, TclValue> scalars() {
        Map<String, TclValue> scalars = new HashMap<>();
        for (TclValue name : tcl.call("::info", "globals").asList()) {
            if (!tcl.call("::array", "exists", "::" + name).asBoolean()) {
                tcl.findVariable("::" + name).ifPresent(value -> scalars.put(name.toString(), value));
            }
        }
        return scalars;
    }
}
