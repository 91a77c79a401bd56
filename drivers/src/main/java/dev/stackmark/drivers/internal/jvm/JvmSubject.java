package dev.stackmark.drivers.internal.jvm;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.sweep.Session;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.sweep.TestFiles;
import dev.stackmark.drivers.internal.worker.Assignment;
import dev.stackmark.drivers.internal.worker.Harness;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A subject whose files each get a worker JVM, in which a {@link Harness} runs them. */
public abstract class JvmSubject implements Subject {
    private final Jvm jvm;
    private final List<Path> classPath;
    private final String harnessClass;

    /**
     * @param classPath the code under test; the worker's own classes follow it
     * @param harnessClass by name, as it may need classes that only the worker has
     */
    protected JvmSubject(Jvm jvm, List<Path> classPath, String harnessClass) {
        this.jvm = jvm;
        this.harnessClass = harnessClass;
        this.classPath = new ArrayList<>(classPath);
        this.classPath.addAll(WorkerProcess.ownClassPath());
    }

    /** What the harness is to be constructed with in order to run this file. */
    protected abstract List<String> harnessArguments(String file);

    /** A command that runs another main class on the workers' JVM and class path. */
    protected final ProcessBuilder command(Mode mode, List<String> mainAndArguments) {
        return jvm.command(mode, classPath, mainAndArguments);
    }

    /** Where the tests of a file run. Only the scratch directory is emptied between passes. */
    protected Path workingDirectory(Path scratch) {
        return scratch;
    }

    @Override
    public String fingerprint() {
        return new Fingerprint()
                .add(jvm.identity())
                .add(TestFiles.fingerprint(classPath))
                .hex();
    }

    @Override
    public String flags() {
        return "";
    }

    @Override
    public final String jvmOptions() {
        return String.join(" ", jvm.options());
    }

    @Override
    public final boolean runsOnJvm() {
        return true;
    }

    @Override
    public final long smallestStackKb() {
        return jvm.smallestStackKb();
    }

    @Override
    public final Session open(String file, Mode mode, SweepOptions options, Path scratch) {
        var assignment = new Assignment(harnessClass, harnessArguments(file), options.ceilingBytes());
        var launch = new WorkerProcess.Launch(jvm, mode, classPath, workingDirectory(scratch), assignment);
        return new WorkerSession(launch, options, scratch);
    }
}
