package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.language.Body;
import dev.stackmark.tcl.internal.language.Parameters;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.Locals;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A method, constructor or destructor written in Tcl. */
final class ScriptedMethod implements Behaviour {
    /** A local that stands for the object's variable {@code target}. */
    private record Declared(int slot, String name, String target) {}

    final Body body;

    /** The declared variables that the body uses, and the two things that they were worked out from. */
    private Declared[] declared = {};

    private @Nullable Locals declaredLocals;
    private @Nullable Object declaredBindings;

    ScriptedMethod(Value parameters, Value script) {
        this.body = new Body(parameters, script);
    }

    @Override
    public EvalOutcome run(MethodCall call) {
        return call.self().isDestroyed() ? skip(call) : new ScriptedCall(this, call);
    }

    /** A destroyed object has no namespace to run a script in, so the call passes to a method that needs none. */
    private static EvalOutcome skip(MethodCall call) {
        for (int link = call.position + 1; link < call.chain.links.length; link++) {
            if (!(call.chain.links[link].behaviour() instanceof ScriptedMethod)) {
                return call.at(link, call.words(), call.firstArgument()).start();
            }
        }
        throw call.nothingNext();
    }

    @Override
    public String type() {
        return "method";
    }

    /** The parameters and the body, as {@code info class definition} gives them. */
    ListValue definition() {
        Parameters parameters = body.parameters();
        ListValue formals = ListValue.of();
        for (String name : parameters.names()) {
            Value fallback = parameters.defaultOf(formals.size());
            ListValue formal = ListValue.ofStrings(name);
            formals = formals.plus(fallback == null ? formal : formal.plus(fallback));
        }
        return ListValue.of(formals, body.script());
    }

    void linkVariables(CallFrame frame, Locals locals, Map<String, String> bindings) {
        if (locals != declaredLocals || bindings != declaredBindings) {
            findDeclared(locals, bindings);
        }
        for (Declared each : declared) {
            frame.linkSlot(each.slot, each.name, variableOf(frame.namespace, each.target));
        }
    }

    private void findDeclared(Locals locals, Map<String, String> bindings) {
        List<Declared> found = new ArrayList<>();
        for (Map.Entry<String, String> binding : bindings.entrySet()) {
            int slot = locals.slotOf(binding.getKey());
            if (slot >= 0 && !body.parameters().names().contains(binding.getKey())) {
                found.add(new Declared(slot, binding.getKey(), binding.getValue()));
            }
        }
        declared = found.toArray(new Declared[0]);
        declaredLocals = locals;
        declaredBindings = bindings;
    }

    /** An object's variable, made unset if need be. */
    static Variable variableOf(Namespace namespace, String name) {
        Variable variable = namespace.variables().get(name);
        if (variable == null) {
            variable = Objects.requireNonNull(CallFrame.lookUp(namespace, name, true, false));
            variable.declare();
        }
        return variable.target();
    }
}
