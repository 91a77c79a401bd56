package dev.stackmark.tcl;

import java.util.List;
import java.util.Optional;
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

    /**
     * What a {@linkplain TclObject#mapMethodNames mapper} makes of a name.
     *
     * @param name the method to call
     * @param start the class whose implementation runs first, with no filters; null for the whole chain
     */
    record Target(String name, @Nullable TclClass start) {}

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

        // The defaults below only let a stand-in compile that was written before these methods were.

        /** The name under which the running method was declared. */
        default String methodName() {
            throw new UnsupportedOperationException();
        }

        /** The class that declared the running method; empty if it is {@link #self}'s own. */
        default Optional<TclClass> declarer() {
            throw new UnsupportedOperationException();
        }
    }
}
