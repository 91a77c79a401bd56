package dev.stackmark.drivers.intermodule.sweep;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.command.CommandSubject;
import dev.stackmark.drivers.internal.junit.JunitVariant;
import dev.stackmark.drivers.internal.sweep.Series;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.sweep.Sweep;
import dev.stackmark.drivers.internal.tcl.TclSubject;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.nio.file.Path;
import java.util.List;

/** The tests of a variant that has been built. */
public final class VariantSweep {
    /** Hears of each replay in a series. */
    public interface ReplayListener {
        void replayed(long sizeKb, boolean overflowed);
    }

    private final Variant variant;
    private final Subject subject;
    private final Progress progress;

    /** Any {@code testFiles}, which may be directories, take the place of the variant's own tests. */
    public VariantSweep(Variant variant, List<Path> testFiles, Progress progress) {
        this.variant = variant;
        this.progress = progress;
        subject = switch (variant.config().kind()) {
            case COMMAND -> new CommandSubject(variant, testFiles);
            case JUNIT -> JunitVariant.subject(variant, testFiles, progress);
            case TCL -> interpreter(variant, testFiles, progress);
        };
    }

    /** The names that the test files have in {@code stack.usage}. */
    public List<String> files() {
        return subject.files().stream().map(Subject.TestFile::name).toList();
    }

    /** Sweeps into the variant's data directory. */
    public SweepResult run(SweepOptions options) {
        return Sweep.run(variant.name(), subject, options, variant.dataDir(), progress);
    }

    /** Replays one test on a shrinking stack, and writes nothing. */
    public TestUsage series(TestId test, SweepOptions options, ReplayListener listener) {
        return Series.run(subject, test, options, step -> listener.replayed(step.sizeKb(), step.overflowed()));
    }

    private static Subject interpreter(Variant variant, List<Path> testFiles, Progress progress) {
        boolean linksRecorder = variant.classPath().size() > 1;
        if (linksRecorder) {
            progress.warn(variant.name() + " is instrumented, so its figures include the recorder's own frames");
        }
        return TclSubject.of(variant, testFiles);
    }
}
