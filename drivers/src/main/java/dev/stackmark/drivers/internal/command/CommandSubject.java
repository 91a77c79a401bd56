package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.natives.Tracer;
import dev.stackmark.drivers.internal.sweep.Session;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.sweep.TestFiles;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.text.Field;
import dev.stackmark.records.intermodule.text.Settings;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A variant with {@code kind = command}. If its {@code run} line has {@code $FILE}, its tests are files; if it has
 * {@code $TEST}, they are the words of its {@code tests} line, or those that its framework lists; otherwise the command is
 * the one test.
 */
public final class CommandSubject implements Subject {
    /** The file of tests that are in no file, and the name of a test that is a whole command. */
    private static final String RUN = "run";

    private static final String BY_LIMIT = "only what ulimit -s decides was measured, in steps of 4 KiB:"
            + " not threads with a size of their own, nor musl's or Rust's";

    private final Variant variant;
    private final Settings settings;
    private final RunTemplate template;
    private final @Nullable TestFiles files;
    private final List<String> names;
    private final Optional<Framework> framework;
    private final Insights insights = new Insights();
    private final Optional<Tracer> tracer;

    /** The values of the {@code method} key. */
    private enum Choice {
        MARKS,
        ULIMIT
    }

    /** The test files, if any are given, replace those that the variant names. */
    public CommandSubject(Variant variant, List<Path> testFiles) {
        this.variant = variant;
        settings = variant.config().settings();
        template = new RunTemplate(variant);
        if (template.mentions("FILE") && template.mentions("TEST")) {
            throw settings.get("run").error("has both $FILE and $TEST; the tests of a *.test file are chosen for you");
        }
        if (!template.mentions("FILE") && !testFiles.isEmpty()) {
            throw new BadInputException(settings.file(), "has no $FILE in its run line to take a test file");
        }
        files = template.mentions("FILE") ? find(testFiles.isEmpty() ? configuredFiles() : testFiles) : null;
        framework = findFramework(template, settings);
        names = template.mentions("TEST") && framework.isEmpty()
                ? settings.get("tests").words().stream().distinct().toList()
                : List.of(RUN);
        tracer = findTracer();
    }

    /** The command that runs one of a variant's tests: a word for {@code $TEST}, or a file for {@code $FILE}. */
    public static List<String> commandOf(Variant variant, String test) {
        var template = new RunTemplate(variant);
        Settings settings = variant.config().settings();
        return findFramework(template, settings)
                .map(framework -> new FrameworkCases(framework, template, settings).command(test))
                .orElseGet(() -> template.command(Path.of(test).toAbsolutePath().toString(), test));
    }

    private static Optional<Framework> findFramework(RunTemplate template, Settings settings) {
        Optional<Field> given = settings.find("framework");
        if (given.isEmpty()) {
            return template.mentions("TEST") ? Framework.of(template.command("", "")) : Optional.empty();
        }
        if (given.get().text().equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        if (template.mentions("FILE")) {
            throw given.get().error("does not go with $FILE in the run line");
        }
        return Optional.of(given.get().choice(Framework.class));
    }

    /** Only a variant that insists on marks fails where nothing can be traced. */
    private Optional<Tracer> findTracer() {
        Optional<Choice> choice = settings.find("method").map(field -> field.choice(Choice.class));
        if (choice.equals(Optional.of(Choice.ULIMIT))) {
            insights.note(List.of(BY_LIMIT));
            return Optional.empty();
        }
        try {
            return Optional.of(Tracer.prepare(variant.dataDir()));
        } catch (RunFailedException e) {
            if (choice.isPresent()) {
                throw new RunFailedException("cannot read the marks of " + variant.name() + ": " + e.getMessage(), e);
            }
            insights.note(List.of(e.getMessage() + ", so " + BY_LIMIT));
            return Optional.empty();
        }
    }

    private List<Path> configuredFiles() {
        return settings.get("tests").words().stream().map(this::configuredFile).toList();
    }

    private Path configuredFile(String word) {
        Path file = template.resolve(word);
        for (String meant : List.of("$SOURCES/" + word, "$INSTALL/" + word)) {
            if (!Files.exists(file) && Files.exists(template.resolve(meant))) {
                throw settings.get("tests")
                        .error("names " + Messages.quote(word) + ", which is not beside cdrive.cfg; did you mean "
                                + meant + "?");
            }
        }
        return file;
    }

    /** A directory with tcltest files holds their helpers too; any other holds nothing but tests. */
    private static TestFiles find(List<Path> paths) {
        TestFiles all = TestFiles.find(paths, "");
        return all.hasAny(TestFiles.TCLTEST) ? TestFiles.find(paths, TestFiles.TCLTEST) : all;
    }

    @Override
    public List<TestFile> files() {
        return files != null ? files.list() : List.of(new TestFile(RUN, settings.text("tests", "")));
    }

    /** Nobody can list what a command depends on: its libraries, what its scripts start, the files that they read. */
    @Override
    public String fingerprint() {
        return UUID.randomUUID().toString();
    }

    /** Its sources where it has some, since two machines seldom compile them to the same bytes. */
    @Override
    public String build() {
        var build = new Fingerprint()
                .add(template.toString())
                .add(settings.text("build", ""))
                .add(flags());
        if (settings.find("sources").isPresent() && settings.find("build").isPresent()) {
            return build.add(TestFiles.fingerprint(List.of(variant.sourceDir())))
                    .hex();
        }
        List<Path> inputs = new ArrayList<>(template.programs());
        settings.words("artifacts")
                .forEach(artifact -> inputs.add(variant.installDir().resolve(artifact)));
        return build.add(TestFiles.fingerprint(inputs)).hex();
    }

    @Override
    public List<String> caveats() {
        return insights.caveats();
    }

    @Override
    public String flags() {
        return settings.text("flags", "");
    }

    @Override
    public String jvmOptions() {
        return "";
    }

    @Override
    public boolean runsOnJvm() {
        return false;
    }

    @Override
    public long smallestStackKb() {
        return 0;
    }

    @Override
    public Session open(String file, Mode mode, SweepOptions options, Path scratch) {
        return new CommandSession(casesOf(file), options, scratch, tracer, insights);
    }

    private Cases casesOf(String file) {
        if (framework.isPresent()) {
            return new FrameworkCases(framework.get(), template, settings);
        }
        String path = files != null ? files.path(file).toString() : "";
        return path.endsWith(TestFiles.TCLTEST)
                ? new TcltestCases(template, path)
                : new PlainCases(template, path, names);
    }
}
