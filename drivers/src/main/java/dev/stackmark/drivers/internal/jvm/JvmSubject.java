package dev.stackmark.drivers.internal.jvm;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.CodeDigest;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.sweep.Session;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.sweep.TestFiles;
import dev.stackmark.drivers.internal.worker.Assignment;
import dev.stackmark.drivers.internal.worker.Harness;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.recorder.intermodule.aside.OtherThreads;
import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A subject whose files each get a worker JVM, in which a {@link Harness} runs them. */
public abstract class JvmSubject implements Subject {
    private static final long THREAD_SPARE_KB = 1024;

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
    public String build() {
        return CodeDigest.of(classPath);
    }

    @Override
    public Session open(String file, Mode mode, SweepOptions options, Path scratch) {
        List<String> last = new ArrayList<>();
        if (isJavaCode()) {
            // Threads that the tests start get as much room as the tests do.
            last.add("-Xss" + (options.ceilingBytes() / 1024 + THREAD_SPARE_KB) + "k");
            last.add("-javaagent:" + agentJar() + "=" + OtherThreads.ARGUMENT);
        }
        List<String> pinning = ExecutionMode.parse(mode.toString()).jvmOptions();
        return session(file, pinning, last, options.ceilingBytes(), options.withMode(mode), scratch);
    }

    @Override
    public final Optional<Session> openPlainly(String file, long stackKb, SweepOptions options, Path scratch) {
        return Optional.of(
                session(file, List.of(), List.of("-Xss" + stackKb + "k"), 0, options.withMode(Mode.JIT), scratch));
    }

    private Session session(
            String file,
            List<String> pinning,
            List<String> last,
            long ceilingBytes,
            SweepOptions options,
            Path scratch) {
        return new WorkerSession(
                new WorkerProcess.Launch(jvm, pinning, last, classPath, workingDirectory(scratch)),
                name -> new Assignment(
                        harnessClass, harnessArguments(name), ceilingBytes, isJavaCode() && ceilingBytes > 0),
                file,
                options,
                scratch,
                isJavaCode());
    }

    private static Path agentJar() {
        try {
            return RecorderJar.agent();
        } catch (IOException e) {
            throw RunFailedException.cannot("prepare the agent", e);
        }
    }
}
