package dev.stackmark.tcl;

/** Something that Java has added to an interpreter, and may take away again. */
public interface TclRegistration extends AutoCloseable {
    /** Takes it away, if it is still there. */
    @Override
    void close();
}
