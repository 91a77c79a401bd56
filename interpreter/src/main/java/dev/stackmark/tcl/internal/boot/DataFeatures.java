package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.runtime.Interp;

/** Lists, strings, dictionaries, arrays and mathematics. */
final class DataFeatures {
    private DataFeatures() {}

    static void install(Interp interp) {}
}
