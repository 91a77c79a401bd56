package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Has Maven compile a project's tests and name their class path. The modules of a reactor share one. */
public final class MavenProject {
    private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:";
    private static final String LISTING = "target/stackmark-class-path.txt";
    private static final Duration PATIENCE = Duration.ofHours(1);

    private final Path directory;

    private MavenProject(Path directory) {
        this.directory = directory;
    }

    /** The tests of the project in {@code location}, which may also be its {@code pom.xml}. */
    public static Suite suite(Path location, Progress progress) {
        Path directory = (location.endsWith("pom.xml") ? location.resolveSibling("") : location).toAbsolutePath();
        if (!Files.isRegularFile(directory.resolve("pom.xml"))) {
            throw new BadInputException(location, "has no pom.xml");
        }
        progress.note("asking Maven for the tests of " + directory.normalize());
        try {
            return new MavenProject(directory).suite();
        } catch (IOException e) {
            throw RunFailedException.cannot("read the class path that Maven wrote", e);
        }
    }

    private Suite suite() throws IOException {
        maven("test-compile", PLUGIN + "build-classpath", "-Dmdep.outputFile=" + LISTING, "-Dmdep.regenerateFile");
        List<Path> tests = new ArrayList<>();
        List<Path> rest = new ArrayList<>();
        for (Path listing : FileTrees.files(directory).values()) {
            if (listing.endsWith(LISTING)) {
                tests.add(listing.resolveSibling("test-classes"));
                rest.add(listing.resolveSibling("classes"));
                Stream.of(Files.readString(listing).strip().split(File.pathSeparator))
                        .filter(entry -> !entry.isEmpty() && !entry.endsWith(".pom"))
                        .forEach(entry -> rest.add(Path.of(entry)));
                Files.delete(listing);
            }
        }
        List<Path> classPath = Stream.concat(tests.stream(), rest.stream())
                .filter(Files::exists)
                .toList();
        for (String artifact : new JunitLibraries(new ClassPath(classPath)).wantedFromRepository()) {
            maven(PLUGIN + "get", "--non-recursive", "-Dtransitive=false", "-Dartifact=" + artifact);
        }
        return new Suite(classPath, tests, directory);
    }

    private void maven(String... arguments) {
        Path wrapper = directory.resolve("mvnw");
        Path program = Files.isExecutable(wrapper)
                ? wrapper
                : Programs.find("mvn").orElseThrow(() -> new RunFailedException("cannot find mvn on the PATH"));
        List<String> command = new ArrayList<>(List.of(program.toString(), "--batch-mode", "--quiet"));
        command.addAll(List.of(arguments));
        var output = new OutputTail();
        try (var process = ProcessGroup.start(new ProcessBuilder(command).directory(directory.toFile()), output)) {
            if (process.awaitExit(PATIENCE).orElse(-1) != 0) {
                throw new RunFailedException(
                        "Maven failed in " + directory + ":\n" + String.join("\n", output.lines()));
            }
        }
    }
}
