package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.runtime.VariableTrace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The environment variables of a family of interpreters, which their {@code env} arrays show and their child processes
 * get. The JVM's own environment is only the starting point.
 */
public final class Environment {
    private final Map<String, String> variables = new HashMap<>(System.getenv());
    private final List<Interp> viewers = new ArrayList<>();

    private Environment() {

        // A launcher that has had to set LC_ALL for the JVM's sake says here what it was.
        String locale = System.getProperty("tcl.env.LC_ALL");
        if (locale != null) {
            variables.put("LC_ALL", locale);
            variables.remove("LC_ALL", "");
        }
    }

    public static Environment of(Interp interp) {
        Environment known = interp.root().find(Environment.class);
        return known != null ? known : interp.root().provide(Environment.class, new Environment());
    }

    public Map<String, String> variables() {
        return Collections.unmodifiableMap(variables);
    }

    void attach(Interp interp) {
        VariableRef array = interp.globalVariable("env");
        array.makeArray();
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            array.element(variable.getKey()).set(Value.of(variable.getValue()));
        }
        array.addTrace(new Link());
        viewers.add(interp);
        if (interp != interp.root()) {
            interp.onDelete(() -> viewers.remove(interp));
        }
    }

    /** Ties one interpreter's array to the environment, until the whole array is unset. */
    private final class Link extends VariableTrace {
        Link() {
            super(WRITE | UNSET);
        }

        @Override
        protected EvalOutcome fire(Interp interp, String name, @Nullable String index, int operation) {
            if (index == null) {
                viewers.remove(interp);
            } else {
                copyFrom(interp, index);
            }
            return Value.empty();
        }
    }

    private void copyFrom(Interp interp, String index) {
        Variable element = interp.globalVariable("env").element(index).peek();
        Value value = element == null ? null : element.value();
        boolean changed = value == null
                ? variables.remove(index) != null
                : !value.toString().equals(variables.put(index, value.toString()));
        if (changed) {
            tellOthers(interp, index, value);
        }
    }

    private void tellOthers(Interp writer, String name, @Nullable Value value) {
        for (Interp viewer : List.copyOf(viewers)) {
            if (viewer != writer) {
                VariableRef element = viewer.globalVariable("env").element(name);
                viewer.run(value == null ? element.unset(false) : element.write(value));
            }
        }
    }
}
