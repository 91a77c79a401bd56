package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.objects.Instance;
import dev.stackmark.tcl.internal.objects.Visibility;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An object as Java sees it. This and its kin stay out of the public types so that a build can drop TclOO. */
record ObjectHandle(Interpreter tcl, Instance instance) implements TclObject {
    @Override
    public String name() {
        return instance.name().toString();
    }

    @Override
    public TclValue call(String method, @Nullable Object... arguments) {
        return tcl.attempt(() -> instance.callInternally(Value.of(method), TclValue.unwrapAll(arguments)));
    }

    @Override
    public TclValue getVariable(String name) {
        return tcl.attempt(() -> instance.namespace().variable(name).read());
    }

    @Override
    public void setVariable(String name, @Nullable Object value) {
        tcl.attempt(() -> instance.namespace().variable(name).write(TclValue.unwrap(value)));
    }

    @Override
    public <T> Optional<T> attachment(Class<T> type) {
        return Optional.ofNullable(type.cast(instance.data().get(type)));
    }

    @Override
    public <T> void attach(Class<T> type, T state) {
        instance.data().put(type, state);
    }

    @Override
    public void defineMethod(String name, TclMethod.Visibility visibility, TclMethod method) {
        instance.own().define(name, Visibility.valueOf(visibility.name()), CallHandle.behaviour(tcl, method));
    }

    @Override
    public String toString() {
        return name();
    }
}
