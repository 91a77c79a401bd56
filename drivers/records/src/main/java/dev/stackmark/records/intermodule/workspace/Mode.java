package dev.stackmark.records.intermodule.workspace;

import java.util.Locale;

/** How the JVM runs the code under measurement, which decides the size of its frames. */
public enum Mode {
    INT,
    C1,
    C2,
    /** The worst of the other three. */
    ALL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
