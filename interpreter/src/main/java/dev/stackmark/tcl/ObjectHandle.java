package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.objects.CopyCommand;
import dev.stackmark.tcl.internal.objects.Instance;
import dev.stackmark.tcl.internal.objects.Visibility;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Optional;
import java.util.function.Function;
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
    public TclObject copy(String name) {
        return tcl.lookUpObject(
                tcl.attempt(() -> CopyCommand.copy(instance, name)).toString());
    }

    @Override
    public Optional<TclClass> asClass() {
        return Optional.ofNullable(instance.asClass()).map(type -> new ClassHandle(tcl, type));
    }

    @Override
    public String namespace() {
        return instance.namespace().fullName();
    }

    @Override
    public boolean isDestroyed() {
        return instance.isDestroyed();
    }

    @Override
    public void mapMethodNames(@Nullable Function<String, TclMethod.Target> mapper) {
        instance.setNameMapper(mapper == null ? null : new Mapper(mapper));
    }

    @Override
    public Optional<Function<String, TclMethod.Target>> methodNameMapper() {
        return instance.nameMapper() instanceof Mapper mapper ? Optional.of(mapper.function) : Optional.empty();
    }

    private record Mapper(Function<String, TclMethod.Target> function) implements Instance.NameMapper {
        @Override
        public Instance.Mapped map(String name) {
            try {
                TclMethod.Target target = function.apply(name);
                return new Instance.Mapped(
                        target.name(), target.start() instanceof ClassHandle start ? start.type() : null);
            } catch (RuntimeException thrown) {
                throw TclError.outcomeOf(thrown) instanceof TclException error
                        ? error
                        : new TclException("a method name mapper ended with no error and no result");
            }
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
