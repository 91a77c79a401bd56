package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.language.BodyCall;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.Locals;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run of a {@link ScriptedMethod}. It owns the frame, which is how {@code self} and {@code next} find the call. */
final class ScriptedCall extends BodyCall {
    final MethodCall call;

    private final ScriptedMethod method;

    ScriptedCall(ScriptedMethod method, MethodCall call) {
        super(Kind.EVAL, method.body, call.self().namespace(), call.words(), call.firstArgument());
        this.method = method;
        this.call = call;
    }

    /** Whose method runs in the frame, if any does. That decides which private methods and variables are in sight. */
    static @Nullable Definitions declarerIn(CallFrame frame) {
        return frame.owner() instanceof ScriptedCall running ? running.call.method().declarer : null;
    }

    private Map<String, String> bindings() {
        return call.method().declarer.bindings();
    }

    @Override
    protected void prepare(Locals locals) {
        method.linkVariables(frame, locals, bindings());
    }

    @Override
    public @Nullable Variable variableFor(String name) {
        String target = bindings().get(name);
        return target == null ? null : ScriptedMethod.variableOf(frame.namespace, target);
    }

    @Override
    public List<String> variableNames() {
        return new ArrayList<>(bindings().keySet());
    }

    @Override
    protected String description() {
        Definitions declarer = call.method().declarer;
        String kind = call.kind();
        return declarer.kind() + " " + shown(declarer.owner().name().toString()) + " "
                + (kind.equals("method") ? "method " + shown(call.methodName()) : kind);
    }

    private static String shown(String name) {
        return "\"" + Characters.ellipsize(name, LONGEST_NAME_SHOWN) + "\"";
    }

    @Override
    public DictValue describe(DictValue details) {
        Definitions declarer = call.method().declarer;
        return details.with("method", Value.of(call.methodName()))
                .with(declarer.kind(), declarer.owner().name());
    }
}
