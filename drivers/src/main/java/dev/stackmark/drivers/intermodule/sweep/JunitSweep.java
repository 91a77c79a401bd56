package dev.stackmark.drivers.intermodule.sweep;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.junit.ClassPath;
import dev.stackmark.drivers.internal.junit.JunitSubject;
import dev.stackmark.drivers.internal.junit.MavenProject;
import dev.stackmark.drivers.internal.junit.Suite;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.sweep.Sweep;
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
        return sweep(Suite.of(ClassPath.parse(classPath, Path::of), Path.of("")));
    }

    public SweepResult ofMavenProject(Path project) {
        return sweep(MavenProject.suite(project, progress));
    }

    private SweepResult sweep(Suite suite) {
        var subject = JunitSubject.discover(suite, selection, new Jvm(java, jvmOptions), results, progress);
        return Sweep.run("junit", subject, options, results, progress);
    }
}
