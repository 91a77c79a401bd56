package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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

    /** Changes with the code under test, and not with the machine or the directory that it was built in. */
    String build();

    /** Groups files that are to share a process, in order. That must not depend on the number of jobs. */
    default List<List<TestFile>> lanes(List<TestFile> files) {
        return files.stream().map(List::of).toList();
    }

    /** Whether the tests are the user's own Java code, with static state, class-level set-up and threads. */
    default boolean isJavaCode() {
        return false;
    }

    /** What the user's own build was seen to need, if the tests come from one. */
    default Optional<BuildRun> buildRun() {
        return Optional.empty();
    }

    /** What the figures and the advice do not cover. It is asked once all files are measured. */
    default List<String> caveats() {
        return List.of();
    }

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

    /** Prepares to run one file as a user would, on a stack of that size: cold, in no mode, and measuring nothing. */
    default Optional<Session> openPlainly(String file, long stackKb, SweepOptions options, Path scratch) {
        return Optional.empty();
    }
}
