package dev.stackmark.drivers.internal.natives.unwind;

/** The names that functions go by in traces and frame logs. */
final class Symbols {
    private Symbols() {}

    /** Without the hash that Rust appends, which changes from build to build. */
    static String plain(String demangled) {
        return demangled.replaceFirst("::h\\p{XDigit}{16}$", "");
    }

    /** For code that has no symbol: its file, and the address that {@code addr2line} would take. */
    static String unnamed(String path, long addressInFile) {
        return path.substring(path.lastIndexOf('/') + 1) + "+0x" + Long.toHexString(addressInFile);
    }
}
