package dev.stackmark.tcl.internal.zlib;

import dev.stackmark.tcl.internal.value.TclException;

/** What surrounds the compressed data. */
enum Format {
    RAW,
    ZLIB,
    GZIP;

    /** The format of a subcommand or mode such as {@code gunzip}. */
    static Format of(String mode) {
        return mode.endsWith("flate") ? RAW : mode.endsWith("compress") ? ZLIB : GZIP;
    }

    static boolean compresses(String mode) {
        return mode.equals("compress") || mode.equals("deflate") || mode.equals("gzip");
    }

    static TclException streamError() {
        return new TclException("stream error", "TCL", "ZLIB", "STREAM");
    }
}
