package dev.stackmark.tcl;

import org.jspecify.annotations.Nullable;

/**
 * A TclOO class, to which Java can add methods. Scripts may subclass it, mix it in and change it like any other. The
 * interpreter alone implements this.
 */
public interface TclClass {
    /** Defines a method, which is exported if its name begins with a lower-case letter. Returns this class. */
    TclClass method(String name, TclMethod method);

    /** Defines a method with the visibility given. Returns this class. */
    TclClass method(String name, TclMethod.Visibility visibility, TclMethod method);

    /** Sets the constructor. Returns this class. */
    TclClass constructor(TclMethod constructor);

    /** Sets the destructor. Returns this class. */
    TclClass destructor(TclMethod destructor);

    /** Makes an instance, as the method {@code new} does. */
    TclObject newInstance(@Nullable Object... arguments);

    /** The class as an object. */
    TclObject asObject();
}
