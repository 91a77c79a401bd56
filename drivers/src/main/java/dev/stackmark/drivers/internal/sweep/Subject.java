package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.nio.file.Path;
import java.util.List;

/** Something to sweep: Tcl test files on a variant, a JUnit suite, or a native program. */
public interface Subject {
    /**
     * Tests that share state and are run together, in order.
     *
     * @param name its name in {@code stack.usage}
     * @param fingerprint changes whenever the file does
     */
    record TestFile(String name, String fingerprint) {}

    /** The files, in any order. No two have the same name. */
    List<TestFile> files();

    /** Changes whenever anything but a file does that could change the figures: the build, the JDK, its options. */
    String fingerprint();

    /** The build flags, for the record. */
    String flags();

    /** The options that the user gave for the JVM, for the record. */
    String jvmOptions();

    /** Whether execution modes and warming up apply. */
    boolean runsOnJvm();

    /** The smallest stack that the platform lets anyone ask for. */
    long smallestStackKb();

    /**
     * Prepares to run one file.
     *
     * @param mode never {@link Mode#ALL}
     * @param scratch an empty directory for the tests to work in
     */
    Session open(String file, Mode mode, SweepOptions options, Path scratch);
}
