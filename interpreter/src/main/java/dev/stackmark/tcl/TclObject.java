package dev.stackmark.tcl;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A TclOO object. Two are equal if they stand for the same object. The interpreter alone implements this. */
public interface TclObject {
    /** The full name of the object's command, which is also its {@code toString()}. */
    String name();

    /** Calls a method as {@code my} would, so an unexported one too. */
    TclValue call(String method, @Nullable Object... arguments);

    /** Reads one of the object's variables. */
    TclValue getVariable(String name);

    /** Sets one of the object's variables. */
    void setVariable(String name, @Nullable Object value);

    /** The Java state of this type that is attached to the object. */
    <T> Optional<T> attachment(Class<T> type);

    /** Attaches Java state, replacing any of the same type. A copy made by {@code oo::copy} shares it. */
    <T> void attach(Class<T> type, T state);

    /** Defines a method of this object alone. */
    void defineMethod(String name, TclMethod.Visibility visibility, TclMethod method);

    // The defaults below only let a stand-in compile that was written before these methods were.

    /** Copies the object as {@code oo::copy} does, so with no constructor. An empty name has one chosen. */
    default TclObject copy(String name) {
        throw new UnsupportedOperationException();
    }

    /** The object as a class, if it is one. */
    default Optional<TclClass> asClass() {
        throw new UnsupportedOperationException();
    }

    /** The full name of the object's namespace. */
    default String namespace() {
        throw new UnsupportedOperationException();
    }

    /** Whether the object has been destroyed. */
    default boolean isDestroyed() {
        throw new UnsupportedOperationException();
    }

    /**
     * Has {@code mapper} turn the name in each call of this object into the method that is run, or refuse it by throwing.
     * Null removes the mapper. A copy of the object has none.
     */
    default void mapMethodNames(@Nullable Function<String, TclMethod.Target> mapper) {
        throw new UnsupportedOperationException();
    }

    /** What {@link #mapMethodNames} has set. */
    default Optional<Function<String, TclMethod.Target>> methodNameMapper() {
        throw new UnsupportedOperationException();
    }
}
