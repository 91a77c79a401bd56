package dev.stackmark.drivers.internal.subjects;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.internal.command.CommandSubject;
import dev.stackmark.drivers.internal.junit.JunitVariant;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.tcl.TclSubject;
import dev.stackmark.drivers.internal.workspace.Variant;
import java.nio.file.Path;
import java.util.List;

/** Chooses the subject for a variant's kind. */
public final class Subjects {
    private Subjects() {}

    /**
     * The variant's tests. It must have been built.
     *
     * @param testFiles files and directories to take the place of the variant's own tests, or none
     */
    public static Subject of(Variant variant, List<Path> testFiles, Progress progress) {
        return switch (variant.config().kind()) {
            case COMMAND -> new CommandSubject(variant, testFiles);
            case JUNIT -> JunitVariant.subject(variant, testFiles, progress);
            case TCL -> interpreter(variant, testFiles, progress);
        };
    }

    private static Subject interpreter(Variant variant, List<Path> testFiles, Progress progress) {
        boolean linksRecorder = variant.classPath().size() > 1;
        if (linksRecorder) {
            progress.warn(variant.name() + " is instrumented, so its figures include the recorder's own frames");
        }
        return TclSubject.of(variant, testFiles);
    }
}
