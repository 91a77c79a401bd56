package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.options.Selection;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.sweep.BuildRun;
import dev.stackmark.drivers.internal.sweep.Session;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.watch.JvmRecords;
import dev.stackmark.drivers.internal.watch.ProgramNames;
import dev.stackmark.drivers.internal.watch.WatchedJvm;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.recorder.intermodule.sighting.Launch;
import dev.stackmark.recorder.intermodule.sighting.TestSetting;
import dev.stackmark.recorder.intermodule.sighting.TestSighting;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tests that a build was seen to run, and no others. Each is replayed in a JVM like the one that it ran in. */
public final class BuiltSuite implements Subject {
    private final List<BuiltModule> modules = new ArrayList<>();
    private final Map<String, BuiltModule> homes = new TreeMap<>();

    /** The files that the build gave a JVM of their own. */
    private final Set<String> loners = new HashSet<>();

    private final BuildRun run;

    /**
     * @param own the user's choice of JVM, which is the build's unless it differs from the one that is running
     * @param results the directory that the sweep goes into; the suite keeps some files of its own there
     */
    public BuiltSuite(List<WatchedJvm> jvms, Selection selection, Jvm own, Path results) {
        var names = new ProgramNames(jvms);
        var candidates = new Candidates(selection);
        Map<TestId, Long> busyMillis = new HashMap<>();
        Map<List<?>, List<WatchedJvm>> alike = jvms.stream()
                .filter(jvm -> !jvm.tests().isEmpty())
                .collect(Collectors.groupingBy(BuiltSuite::kindOf, LinkedHashMap::new, Collectors.toList()));
        for (List<WatchedJvm> forks : alike.values()) {
            Map<String, BuiltModule.BuiltClass> classes = new TreeMap<>();
            for (WatchedJvm fork : forks) {
                boolean lone = forks.size() > 1
                        && fork.tests().stream()
                                        .map(TestSighting::className)
                                        .distinct()
                                        .count()
                                == 1;
                for (TestSighting test : fork.tests()) {
                    String file = names.testFile(fork, test.className());
                    if (candidates.wants(test.className()) && !homes.containsKey(file)) {
                        Set<String> methods = classes.computeIfAbsent(
                                        file, name -> new BuiltModule.BuiltClass(test.className(), new HashSet<>()))
                                .methods();
                        if (isWorthReplaying(test) && fork.jvm().setting().isPresent()) {
                            methods.add(test.method());
                            // Only a replay can tell what a test needs that ran out of stack.
                            busyMillis.put(new TestId(file, test.name()), test.overflowed() ? 0 : test.busyMillis());
                        }
                        if (lone) {
                            loners.add(file);
                        }
                    }
                }
            }
            if (!classes.isEmpty()) {
                WatchedJvm first = forks.get(0);
                TestSetting setting =
                        first.jvm().setting().orElse(new TestSetting(List.of(), Map.of(), Map.of(), false));
                var module = new BuiltModule(first.launch(), setting, classes, selection, own, results);
                modules.add(module);
                classes.keySet().forEach(file -> homes.put(file, module));
            }
        }
        if (modules.isEmpty()) {
            throw new BadInputException(
                    alike.isEmpty()
                            ? "the build ran no test; are they skipped, or up to date?"
                            : "the build ran no test that is selected");
        }
        run = new BuildRun(
                JvmRecords.of(jvms),
                busyMillis,
                selection.includeTags().isEmpty() && selection.excludeTags().isEmpty());
    }

    private static List<?> kindOf(WatchedJvm jvm) {
        Launch launch = jvm.launch();
        return List.of(launch.directory(), launch.java(), jvm.jvm().setting().map(TestSetting::classPath));
    }

    /** A test that failed is left alone, unless it may only have lacked stack. */
    private static boolean isWorthReplaying(TestSighting test) {
        return !test.method().isEmpty()
                && (test.result() == TestSighting.Result.PASSED
                        || test.overflowed()
                        || test.reason().contains(StackOverflowError.class.getSimpleName()));
    }

    @Override
    public List<TestFile> files() {
        return modules.stream().flatMap(module -> module.files().stream()).toList();
    }

    @Override
    public List<List<TestFile>> lanes(List<TestFile> files) {
        List<List<TestFile>> lanes = new ArrayList<>();
        for (BuiltModule module : modules) {
            Map<Boolean, List<TestFile>> byLoneliness = files.stream()
                    .filter(file -> homeOf(file.name()) == module)
                    .collect(Collectors.partitioningBy(file -> loners.contains(file.name())));
            lanes.addAll(ClassLanes.of(
                    byLoneliness.getOrDefault(false, List.of()), module.files().size()));
            byLoneliness.getOrDefault(true, List.of()).forEach(file -> lanes.add(List.of(file)));
        }
        return lanes;
    }

    @Override
    public String fingerprint() {
        return joined(BuiltModule::fingerprint);
    }

    @Override
    public String build() {
        return joined(BuiltModule::build);
    }

    @Override
    public Optional<BuildRun> buildRun() {
        return Optional.of(run);
    }

    @Override
    public boolean isJavaCode() {
        return true;
    }

    @Override
    public String flags() {
        return "";
    }

    @Override
    public String jvmOptions() {
        return modules.get(0).jvmOptions();
    }

    @Override
    public boolean runsOnJvm() {
        return true;
    }

    @Override
    public long smallestStackKb() {
        return modules.get(0).smallestStackKb();
    }

    @Override
    public Session open(String file, Mode mode, SweepOptions options, Path scratch) {
        return homeOf(file).open(file, mode, options, scratch);
    }

    @Override
    public Optional<Session> openPlainly(String file, long stackKb, SweepOptions options, Path scratch) {
        return homeOf(file).replays(file)
                ? homeOf(file).openPlainly(file, stackKb, options, scratch)
                : Optional.empty();
    }

    private BuiltModule homeOf(String file) {
        return Objects.requireNonNull(homes.get(file));
    }

    private String joined(Function<BuiltModule, String> digest) {
        var all = new Fingerprint();
        modules.stream().map(digest).forEach(all::add);
        return all.hex();
    }
}
