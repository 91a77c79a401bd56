package dev.stackmark.tcl;

import java.util.Optional;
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
}
