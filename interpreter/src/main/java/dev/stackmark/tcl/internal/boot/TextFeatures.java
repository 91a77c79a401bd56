package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.runtime.Interp;

/** Regular expressions, formatting, binary data, time and compression. */
final class TextFeatures {
    private TextFeatures() {}

    static void install(Interp interp) {}
}
