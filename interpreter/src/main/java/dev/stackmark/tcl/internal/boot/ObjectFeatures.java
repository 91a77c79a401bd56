package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.runtime.Interp;

/** TclOO and the packages built on it. */
final class ObjectFeatures {
    private ObjectFeatures() {}

    static void install(Interp interp) {}
}
