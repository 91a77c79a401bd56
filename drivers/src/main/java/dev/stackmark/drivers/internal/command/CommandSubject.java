package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.sweep.Session;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.sweep.TestFiles;
import dev.stackmark.records.intermodule.text.Settings;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variant with {@code kind = command}. If its {@code run} line has {@code $FILE}, its tests are files; if it has
 * {@code $TEST}, they are the words of its {@code tests} line; otherwise the command is the one test.
 */
public final class CommandSubject implements Subject {
    /** The file of tests that are in no file, and the name of a test that is a whole command. */
    private static final String RUN = "run";

    private final Variant variant;
    private final Settings settings;
    private final RunTemplate template;
    private final @Nullable TestFiles files;
    private final List<String> names;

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
        names = template.mentions("TEST")
                ? settings.get("tests").words().stream().distinct().toList()
                : List.of(RUN);
    }

    private List<Path> configuredFiles() {
        return settings.get("tests").words().stream().map(template::resolve).toList();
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

    @Override
    public String fingerprint() {
        List<Path> inputs = new ArrayList<>(template.programs());
        inputs.add(variant.installDir());
        settings.words("artifacts")
                .forEach(artifact -> inputs.add(variant.installDir().resolve(artifact)));
        return new Fingerprint()
                .add(template.toString())
                .add(TestFiles.fingerprint(inputs))
                .hex();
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
        String path = files != null ? files.path(file).toString() : "";
        Cases cases = path.endsWith(TestFiles.TCLTEST)
                ? new TcltestCases(template, path)
                : new PlainCases(template, path, names);
        return new CommandSession(cases, options, scratch);
    }
}
