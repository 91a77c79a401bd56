package dev.stackmark.tcl.internal.objects;

/** Who may call a method. */
public enum Visibility {
    /** Anyone. */
    PUBLIC,
    /** Whoever calls through {@code my}. */
    UNEXPORTED,
    /** The methods of the class or object that declares it. To all others it does not exist. */
    PRIVATE;

    /** The default: a method is public if its name begins with a lower-case letter. */
    public static Visibility byName(String name) {
        return !name.isEmpty() && name.charAt(0) >= 'a' && name.charAt(0) <= 'z' ? PUBLIC : UNEXPORTED;
    }
}
