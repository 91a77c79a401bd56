package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.runtime.Interp;

/** Packages, auto-loading and child interpreters. */
final class LibraryFeatures {
    private LibraryFeatures() {}

    static void install(Interp interp) {}
}
