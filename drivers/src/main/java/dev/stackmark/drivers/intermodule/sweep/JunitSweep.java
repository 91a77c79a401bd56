package dev.stackmark.drivers.intermodule.sweep;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.junit.Builds;
import dev.stackmark.drivers.internal.junit.BuiltSuite;
import dev.stackmark.drivers.internal.junit.ClassPath;
import dev.stackmark.drivers.internal.junit.JunitSubject;
import dev.stackmark.drivers.internal.junit.Suite;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.sweep.Sweep;
import dev.stackmark.drivers.internal.watch.WatchedJvm;
import dev.stackmark.drivers.usage.SweepResult;
import java.nio.file.Path;
import java.util.List;

/**
 * A sweep of a user's JUnit tests, outside any workspace.
 *
 * @param java the launcher of the tests' JVM
 * @param results the directory for {@code stack.usage} and its companions
 */
public record JunitSweep(
        Selection selection,
        Path java,
        List<String> jvmOptions,
        SweepOptions options,
        Path results,
        Progress progress) {
    public SweepResult ofClassPath(String classPath) {
        Suite suite = Suite.of(ClassPath.parse(classPath, Path::of), Path.of(""));
        return sweep(JunitSubject.discover(suite, selection, jvm(), results, progress));
    }

    /** The tests that {@code mvn test} runs, as it runs them. */
    public SweepResult ofMavenProject(Path project) {
        return sweep(Builds.maven(project, selection, jvm(), results, progress));
    }

    /** The tests that any command runs, as it runs them. */
    public SweepResult ofCommand(List<String> command) {
        return sweep(Builds.command(command, selection, jvm(), results, progress));
    }

    /** The tests of a build that has just run with the agent, capturing into these directories. */
    public SweepResult ofCaptured(List<Path> agentDirectories) {
        List<WatchedJvm> jvms = agentDirectories.stream()
                .flatMap(directory -> WatchedJvm.in(directory).stream())
                .toList();
        return sweep(new BuiltSuite(jvms, selection, jvm(), results));
    }

    private Jvm jvm() {
        return new Jvm(java, jvmOptions);
    }

    private SweepResult sweep(Subject subject) {
        return Sweep.run("junit", subject, options, results, progress);
    }
}
