package dev.stackmark.tcl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method, constructor or destructor written in Java. */
@FunctionalInterface
public interface TclMethod {
    /** Carries out the call. Results and errors are as for a {@link TclCommand}. */
    @Nullable
    Object invoke(Call call);

    /** Who may call a method. */
    enum Visibility {
        /** Anybody. */
        PUBLIC,
        /** The object itself, through {@code my}. */
        UNEXPORTED,
        /** Other methods of the class or object that defines it. */
        PRIVATE
    }

    /** One call of a method. The interpreter alone implements this. */
    interface Call {
        /** The interpreter of the object. */
        Interpreter interpreter();

        /** The object that was called. */
        TclObject self();

        /** The words after the method's name. */
        List<TclValue> arguments();

        /** Whether the method is running as a filter. */
        boolean isFilter();

        /** Whether there is an implementation for {@link #next} to call. */
        boolean hasNext();

        /** The call of the next implementation, as {@code next} makes it. Return this, or what you compose from it. */
        TclTask next(@Nullable Object... arguments);
    }
}
