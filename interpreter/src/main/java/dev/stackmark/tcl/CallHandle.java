package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.objects.Behaviour;
import dev.stackmark.tcl.internal.objects.MethodCall;
import dev.stackmark.tcl.internal.objects.ObjectClass;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A method call as Java sees it. */
record CallHandle(Interpreter interpreter, MethodCall call) implements TclMethod.Call {
    static Behaviour behaviour(Interpreter tcl, TclMethod method) {
        return call -> TclTask.resume(tcl.interp, method::invoke, new CallHandle(tcl, call));
    }

    @Override
    public TclObject self() {
        return new ObjectHandle(interpreter, call.self());
    }

    @Override
    public List<TclValue> arguments() {
        return TclValue.wrapAll(call.words(), call.firstArgument());
    }

    @Override
    public String methodName() {
        return call.methodName();
    }

    @Override
    public Optional<TclClass> declarer() {
        return call.declarer() instanceof ObjectClass type
                ? Optional.of(new ClassHandle(interpreter, type))
                : Optional.empty();
    }

    @Override
    public boolean isFilter() {
        return call.isFilter();
    }

    @Override
    public boolean hasNext() {
        return call.hasNext();
    }

    @Override
    public TclTask next(@Nullable Object... arguments) {
        Value[] words = ListValue.ofStrings("next").followedBy(TclValue.unwrapAll(arguments), 0);
        return new TclTask(interp -> TclTask.deferred(() -> call.next(words, 1)));
    }
}
