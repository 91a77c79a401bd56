package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.internal.junit.worker.JunitHarness;
import dev.stackmark.drivers.internal.junit.worker.Requests;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.jvm.JvmSubject;
import dev.stackmark.recorder.intermodule.sighting.Launch;
import dev.stackmark.recorder.intermodule.sighting.TestSetting;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tests that a build ran in JVMs of one kind, which workers start as the build did. */
final class BuiltModule extends JvmSubject {
    /** The sweep chooses the mode and the stack. A debugger would wait, and Gradle's manager starts Gradle's worker. */
    private static final Predicate<String> NOT_FOR_WORKERS = Pattern.compile(
                    "-Xss.*|-XX:ThreadStackSize=.*|-X(int|comp|mixed|batch|debug)|-XX:TieredStopAtLevel=.*|-XX:.TieredCompilation"
                            + "|-agentlib:jdwp.*|-Xrunjdwp.*|-Djava.security.manager=.*gradle.*|-Djdk.module.main=.*")
            .asMatchPredicate();

    /** These name files that last only for one run. */
    private static final Set<String> PASSING_PROPERTIES = Set.of("surefire.real.class.path", "sun.java.command");

    private final Path directory;
    private final Map<String, String> properties;
    private final Selection selection;

    /** By their file in {@code stack.usage}. */
    private final Map<String, BuiltClass> classes;

    /** A class, and the selectors of the methods that are to be replayed. */
    record BuiltClass(String name, Set<String> methods) {}

    BuiltModule(
            Launch launch,
            TestSetting setting,
            Map<String, BuiltClass> classes,
            Selection selection,
            Jvm own,
            Path results) {
        this(
                launch,
                setting,
                classes,
                selection,
                own,
                EnginePatch.over(classPathOf(setting), launch.options(), results));
    }

    private BuiltModule(
            Launch launch,
            TestSetting setting,
            Map<String, BuiltClass> classes,
            Selection selection,
            Jvm own,
            EnginePatch.Patched patched) {
        super(jvmOf(launch, setting, own, patched.options()), patched.classPath(), JunitHarness.class.getName());
        directory = launch.directory();
        properties = new TreeMap<>(setting.properties());
        properties.keySet().removeAll(PASSING_PROPERTIES);
        this.selection = selection;
        this.classes = classes;
    }

    /** A build that ran on the JUnit Platform has all of it. One that ran JUnit 4 by itself is lent ours. */
    private static List<Path> classPathOf(TestSetting setting) {
        var user = new ClassPath(setting.classPath().stream()
                .map(Path::of)
                .filter(ClassPath::isEntry)
                .toList());
        return new JunitLibraries(user).completedUnlessItHasLauncher();
    }

    private static Jvm jvmOf(Launch launch, TestSetting setting, Jvm own, List<String> patching) {
        List<String> options = new ArrayList<>(setting.assertions() ? List.of("-ea") : List.of());
        launch.options().stream().filter(NOT_FOR_WORKERS.negate()).forEach(options::add);
        options.addAll(patching);
        Map<String, String> environment = new TreeMap<>(setting.environment());
        environment.remove("JAVA_TOOL_OPTIONS");
        Path java = own.java().equals(VariantConfig.currentJava()) ? launch.java() : own.java();
        return new Jvm(java, own.options(), Optional.of(new Jvm.AsBuilt(options, environment)));
    }

    /** Whether any of a class's tests is replayed. */
    boolean replays(String file) {
        return !classOf(file).methods().isEmpty();
    }

    @Override
    public List<TestFile> files() {
        return classes.keySet().stream()
                .map(file -> new TestFile(
                        file, requestsFor(file).methods().stream().sorted().toList() + " " + selection))
                .toList();
    }

    @Override
    public String fingerprint() {
        return super.fingerprint() + properties;
    }

    @Override
    public boolean isJavaCode() {
        return true;
    }

    @Override
    protected List<String> harnessArguments(String file) {
        return Stream.concat(Stream.of(classOf(file).name()), requestsFor(file).toArguments().stream())
                .toList();
    }

    @Override
    protected Path workingDirectory(Path scratch) {
        return directory;
    }

    /** A selector that matches nothing stands for no method at all. */
    private Requests requestsFor(String file) {
        Set<String> methods = replays(file) ? classOf(file).methods() : Set.of("");
        return new Requests(selection.includeTags(), selection.excludeTags(), methods, properties);
    }

    private BuiltClass classOf(String file) {
        return Objects.requireNonNull(classes.get(file));
    }
}
