package dev.stackmark.tcl;

/**
 * A package in a jar of its own, which {@link java.util.ServiceLoader} finds. It is looked for only when {@code package
 * require} or {@code load} knows no other of that name.
 */
public interface TclExtension {
    /** The name of the package. */
    String name();

    /** Its version, which is provided once it is loaded. */
    String version();

    /** Defines its commands. This runs once in each interpreter that loads it. */
    void load(Interpreter interpreter);

    /** Whether a safe interpreter may be given it, by its parent's {@code load}. */
    default boolean isSafe() {
        return false;
    }
}
