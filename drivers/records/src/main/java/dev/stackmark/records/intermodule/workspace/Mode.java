package dev.stackmark.records.intermodule.workspace;

import java.util.Locale;

/** How the JVM runs the code under measurement, which decides the size of its frames. */
public enum Mode {
    INT,
    C1,
    C2,
    /** As a JVM without flags compiles. Its frames change from run to run, so its figures are only observed. */
    JIT,
    /** The worst of the others. */
    ALL;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
