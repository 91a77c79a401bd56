package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.internal.junit.worker.Discovery;
import dev.stackmark.drivers.internal.junit.worker.JunitHarness;
import dev.stackmark.drivers.internal.junit.worker.Requests;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.jvm.JvmSubject;
import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JUnit suite, in which each test class is a file. */
public final class JunitSubject extends JvmSubject {
    private static final Duration DISCOVERING = Duration.ofMinutes(10);

    private final Path directory;
    private final Selection selection;
    private final List<String> testClasses = new ArrayList<>();

    private JunitSubject(Jvm jvm, List<Path> classPath, Path directory, Selection selection) {
        super(jvm, classPath, JunitHarness.class.getName());
        this.directory = directory;
        this.selection = selection;
    }

    /**
     * Finds the selected test classes.
     *
     * @param results the directory that the sweep goes into; the subject keeps some files of its own there
     */
    public static JunitSubject discover(Suite suite, Selection selection, Jvm jvm, Path results, Progress progress) {
        var user = new ClassPath(suite.classPath());
        List<String> candidates = new Candidates(selection).in(user, suite.roots());
        List<Path> classPath = EnginePatch.over(new JunitLibraries(user).completed(), List.of(), results)
                .classPath();
        var subject = new JunitSubject(jvm, classPath, suite.directory(), selection);
        subject.examine(candidates).forEach(line -> subject.accept(line, progress));
        for (String name : selection.classes()) {
            if (!subject.testClasses.contains(name)) {
                progress.warn(name + " has no test that is selected");
            }
        }
        if (subject.testClasses.isEmpty()) {
            throw new BadInputException(
                    "found no JUnit test in the " + candidates.size() + " classes that were selected");
        }
        return subject;
    }

    @Override
    public List<TestFile> files() {
        String tags = requests().toArguments().toString();
        return testClasses.stream().map(name -> new TestFile(name, tags)).toList();
    }

    @Override
    public List<List<TestFile>> lanes(List<TestFile> files) {
        return ClassLanes.of(files, testClasses.size());
    }

    @Override
    public boolean isJavaCode() {
        return true;
    }

    @Override
    protected List<String> harnessArguments(String file) {
        return Stream.concat(Stream.of(file), requests().toArguments().stream()).toList();
    }

    /** Tests read their fixtures by relative paths. */
    @Override
    protected Path workingDirectory(Path scratch) {
        return directory;
    }

    private Requests requests() {
        return new Requests(selection.includeTags(), selection.excludeTags(), Set.of(), Map.of());
    }

    private void accept(String line, Progress progress) {
        String[] classAndProblem = line.split("\t", 2);
        String name = classAndProblem[0];
        if (classAndProblem.length == 1) {
            testClasses.add(name);
        } else if (selection.classes().contains(name)) {
            throw new BadInputException("cannot load " + name + ": " + classAndProblem[1]);
        } else if (new Candidates(selection).expectsTestsIn(name)) {
            progress.warn("left out " + name + ": " + classAndProblem[1]);
        }
    }

    /** Runs {@link Discovery} on the suite's own JVM, and returns the lines that it writes. */
    private List<String> examine(List<String> candidates) {
        try {
            Path file = Files.write(Files.createTempFile("stackmark-", ".classes"), candidates);
            // Nothing is measured here, so the JIT may be turned on again.
            List<String> main = new ArrayList<>(List.of("-Xmixed", Discovery.class.getName(), file.toString()));
            main.addAll(requests().toArguments());
            var output = new OutputTail();
            ProcessBuilder command = command(Mode.INT, main).directory(directory.toFile());
            try (ProcessGroup process = ProcessGroup.start(command, output)) {
                if (process.awaitExit(DISCOVERING).orElse(-1) != 0) {
                    throw new RunFailedException("cannot look for tests: "
                            + output.lines().stream()
                                    .filter(line -> !line.startsWith("at "))
                                    .collect(Collectors.joining("\n")));
                }
                return Files.readAllLines(file);
            } finally {
                FileTrees.delete(file);
            }
        } catch (IOException e) {
            throw RunFailedException.cannot("look for tests", e);
        }
    }
}
