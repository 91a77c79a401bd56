package dev.stackmark.drivers.internal.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.watch.WatchedJvm;
import dev.stackmark.drivers.internal.watch.WatchedRun;
import dev.stackmark.records.intermodule.text.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Lets a build run its tests once, under the agent, to learn which they are and how they are started. */
public final class Builds {
    private static final int LINES_SHOWN = 30;

    private Builds() {}

    /** The tests of the Maven project in {@code location}, which may also be its {@code pom.xml}. */
    public static Subject maven(Path location, Selection selection, Jvm jvm, Path results, Progress progress) {
        var project = MavenProject.at(location);
        if (!System.getProperty("os.name").equals("Linux")) {
            progress.warn(
                    "a build can be watched only on Linux, so these tests run without its options and exclusions");
            return JunitSubject.discover(project.suite(progress), selection, jvm, results, progress);
        }
        List<WatchedJvm> jvms = run(project.testCommand(selection, jvm), project.reactor(), results, progress);
        return new BuiltSuite(jvms.stream().filter(project::owns).toList(), selection, jvm, results);
    }

    /** The tests that any command runs. */
    public static Subject command(List<String> command, Selection selection, Jvm jvm, Path results, Progress progress) {
        return new BuiltSuite(run(command, Path.of("").toAbsolutePath(), results, progress), selection, jvm, results);
    }

    private static List<WatchedJvm> run(List<String> command, Path directory, Path results, Progress progress) {
        Path log = results.resolve("build.log");
        AtomicFile.writeString(log, "");
        progress.note("letting the build in " + directory + " run its tests once; its output goes to " + log);
        Supplier<ProcessBuilder> build = () -> new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        WatchedRun run = WatchedRun.of(WatchedRun.Request.of(build, true, Optional.empty()));
        if (run.ending().interrupted()) {
            throw new RunFailedException("the build was interrupted");
        }
        if (run.ending().failed()) {
            if (run.jvms().stream().allMatch(jvm -> jvm.tests().isEmpty())) {
                throw new RunFailedException("the build failed in " + directory + ":\n" + tail(log));
            }
            progress.warn("the build failed, so there may be tests that it did not get to; see " + log);
        }
        return run.jvms();
    }

    private static String tail(Path log) {
        try {
            List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()));
        } catch (IOException e) {
            throw RunFailedException.cannot("read " + log, e);
        }
    }
}
