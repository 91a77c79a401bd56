package dev.stackmark.drivers.internal.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.drivers.internal.watch.WatchedJvm;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Maven project, which may be one module of a reactor. */
final class MavenProject {
    private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:";
    private static final String LISTING = "target/stackmark-class-path.txt";
    private static final Duration PATIENCE = Duration.ofHours(1);

    private final Path directory;

    private MavenProject(Path directory) {
        this.directory = directory;
    }

    /** The project in {@code location}, which may also be its {@code pom.xml}. */
    static MavenProject at(Path location) {
        Path directory = (location.endsWith("pom.xml") ? location.resolveSibling("") : location).toAbsolutePath();
        if (!Files.isRegularFile(directory.resolve("pom.xml"))) {
            throw new BadInputException(location, "has no pom.xml");
        }
        try {
            return new MavenProject(directory.toRealPath());
        } catch (IOException e) {
            throw RunFailedException.cannot("find " + location, e);
        }
    }

    /** The directory of the outermost project that has this one among its modules, or else its own. */
    Path reactor() {
        Path reactor = directory;
        for (Path outer = directory.getParent(); outer != null; outer = outer.getParent()) {
            if (listsModule(outer, reactor)) {
                reactor = outer;
            }
        }
        return reactor;
    }

    private static boolean listsModule(Path outer, Path module) {
        try {
            String name = Pattern.quote(outer.relativize(module).toString());
            return Pattern.compile("<(module|subproject)>\\s*(\\./)?" + name + "(/|/pom.xml)?\\s*</")
                    .matcher(new String(Files.readAllBytes(outer.resolve("pom.xml")), UTF_8))
                    .find();
        } catch (IOException noProject) {
            return false;
        }
    }

    /** Runs the tests, from the {@link #reactor}, whatever their results. The modules that this one needs are built too. */
    List<String> testCommand(Selection selection, Jvm jvm) {
        List<String> command = new ArrayList<>(
                List.of(program(reactor()), "--batch-mode", "test", "-Dmaven.test.failure.ignore=true"));
        if (!reactor().equals(directory)) {
            command.addAll(List.of("--also-make", "--projects", modules()));
        }
        if (!selection.classes().isEmpty() && selection.packages().isEmpty()) {
            command.add("-Dtest=" + String.join(",", selection.classes()));
            command.addAll(List.of("-Dsurefire.failIfNoSpecifiedTests=false", "-DfailIfNoTests=false"));
        }
        if (!jvm.java().equals(VariantConfig.currentJava())) {
            command.add("-Djvm=" + jvm.java());
        }
        // Surefire hands these on to the tests.
        jvm.options().stream().filter(option -> option.startsWith("-D")).forEach(command::add);
        return command;
    }

    /** This project and those under it, as Maven 3 does not select those with it. */
    private String modules() {
        return FileTrees.files(directory).values().stream()
                .filter(file -> file.endsWith("pom.xml"))
                .map(pom -> new MavenProject(pom.resolveSibling("")))
                .filter(module -> module.reactor().equals(reactor()))
                .map(module -> reactor().relativize(module.directory).toString())
                .collect(Collectors.joining(","));
    }

    /** Whether a JVM ran this project's tests, and not those of a module that it needs. */
    boolean owns(WatchedJvm jvm) {
        return reactor().equals(directory)
                || jvm.jvm()
                        .setting()
                        .map(setting -> setting.properties().get("basedir"))
                        .map(Path::of)
                        .orElse(jvm.launch().directory())
                        .startsWith(directory);
    }

    /** Has Maven compile the tests and name their class path, which the modules of a reactor then share. */
    Suite suite(Progress progress) {
        progress.note("asking Maven for the tests of " + directory);
        try {
            return suite();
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

    /** Windows has the shell scripts too, and cannot run them. */
    private static String program(Path project) {
        String extension = File.separatorChar == '/' ? "" : ".cmd";
        Path wrapper = project.resolve("mvnw" + extension);
        return Files.isExecutable(wrapper)
                ? wrapper.toString()
                : Programs.find("mvn" + extension)
                        .orElseThrow(() -> new RunFailedException("cannot find mvn on the PATH"))
                        .toString();
    }

    private void maven(String... arguments) {
        List<String> command = new ArrayList<>(List.of(program(directory), "--batch-mode", "--quiet"));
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
