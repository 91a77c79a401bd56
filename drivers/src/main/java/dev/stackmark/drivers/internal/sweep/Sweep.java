package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.sweep.Subject.TestFile;
import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.records.intermodule.workspace.WorkspaceLock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Sweeps the files of a subject, several at once, into a directory's {@code stack.usage}. */
public final class Sweep {
    private final Subject subject;
    private final SweepOptions options;
    private final Path usageFile;
    private final Path stateDirectory;
    private final Progress progress;
    private final ResultStore store;
    private final AtomicInteger upToDate = new AtomicInteger();

    private long floorKb;

    /** One file in one mode. */
    private record Part(TestFile file, Mode mode) {}

    private Sweep(Subject subject, SweepOptions options, Path directory, Progress progress) {
        this.subject = subject;
        this.options = options;
        this.progress = progress;
        usageFile = directory.resolve(SweepFiles.USAGE);
        stateDirectory = directory.resolve(".sweep");
        store = new ResultStore(stateDirectory.resolve("results"));
    }

    /**
     * Measures the files that have changed since the last sweep into this directory, and writes the results of all.
     *
     * @param label names the sweep in the progress display
     */
    public static SweepResult run(
            String label, Subject subject, SweepOptions options, Path directory, Progress progress) {
        var sweep = new Sweep(subject, options, directory, progress);
        return WorkspaceLock.call(new Workspace(sweep.stateDirectory), progress, () -> sweep.run(label));
    }

    private SweepResult run(String label) {
        List<TestFile> suite = subject.files().stream()
                .sorted(Comparator.comparing(TestFile::name))
                .toList();
        if (suite.isEmpty()) {
            throw new BadInputException(label + " has no tests to sweep");
        }
        List<TestFile> files = options.shard().map(shard -> shard.select(suite)).orElse(suite);
        List<Part> parts = partsOf(files);
        String subjectStamp = subject.fingerprint();
        floorKb = subject.smallestStackKb();
        SweepResult whole;
        SweepFiles.begin(usageFile);
        try (Scratch scratch = Scratch.at(stateDirectory.resolve("scratch"))) {
            Map<Part, SweepResult> results = measureAll(label, files, subjectStamp, scratch.directory());
            whole = proved(join(parts, results, suite, scratch.directory()), subjectStamp, scratch.directory());
        }
        SweepFiles.write(usageFile, whole);
        if (upToDate.get() > 0) {
            progress.note(label + ": " + upToDate + " of " + parts.size() + " results were up to date");
        }
        warnOfBrokenFiles(whole);
        return whole;
    }

    private List<Part> partsOf(List<TestFile> files) {
        return files.stream()
                .flatMap(file -> modes().stream().map(mode -> new Part(file, mode)))
                .toList();
    }

    private List<Mode> modes() {
        if (!subject.runsOnJvm()) {
            return List.of(Mode.INT);
        }
        return options.mode() == Mode.ALL ? List.of(Mode.INT, Mode.C1, Mode.C2, Mode.JIT) : List.of(options.mode());
    }

    private Map<Part, SweepResult> measureAll(String label, List<TestFile> files, String subjectStamp, Path scratch) {
        Map<Part, SweepResult> results = new ConcurrentHashMap<>();
        try (Progress.Task task = progress.start("sweep " + label, (long) files.size() * modes().size())) {
            List<Supplier<Boolean>> jobs = new ArrayList<>();
            for (List<TestFile> lane : longestFirst(subject.lanes(files))) {
                for (Mode mode : modes()) {
                    Path directory = scratch.resolve(String.valueOf(jobs.size()));
                    jobs.add(() -> {
                        results.putAll(measureLane(lane, mode, subjectStamp, directory, task));
                        return true;
                    });
                }
            }
            Jobs.runAll(jobs, options.jobs());
        }
        return results;
    }

    /** So that no long lane is left to run alone at the end. Only a build can say which they are. */
    private List<List<TestFile>> longestFirst(List<List<TestFile>> lanes) {
        Map<List<TestFile>, Long> millis = new HashMap<>();
        subject.buildRun()
                .ifPresent(run -> lanes.forEach(lane -> millis.put(
                        lane,
                        lane.stream()
                                .mapToLong(file -> run.replayedMillisOf(file.name(), options))
                                .sum())));
        return lanes.stream()
                .sorted(Comparator.comparingLong(lane -> -millis.getOrDefault(lane, 0L)))
                .toList();
    }

    private Map<Part, SweepResult> measureLane(
            List<TestFile> lane, Mode mode, String subjectStamp, Path directory, Progress.Task task) {
        Map<Part, SweepResult> results = new HashMap<>();
        try (Scratch scratch = Scratch.at(directory);
                var sessions = new Lane(subject, mode, options, scratch.directory())) {
            for (TestFile file : lane) {
                task.advance(0, file.name());
                String name = modeLabel(mode) + " " + file.name();
                String stamp = new Fingerprint()
                        .add(subjectStamp)
                        .add(file.fingerprint())
                        .add(List.of(options.strategy(), options.timeout(), options.ceilingBytes())
                                .toString())
                        .hex();
                Optional<SweepResult> stored = options.force() ? Optional.empty() : store.find(name, stamp);
                stored.ifPresent(result -> upToDate.incrementAndGet());
                results.put(new Part(file, mode), stored.orElseGet(() -> {
                    SweepResult result =
                            measure(file.name(), mode, sessions.sessionFor(file.name()), scratch.directory());
                    store.put(name, stamp, result);
                    return result;
                }));
                task.advance(1, file.name());
            }
        }
        return results;
    }

    private SweepResult measure(String file, Mode mode, Session session, Path scratch) {
        Conditions conditions = session.conditions();
        var results = new Results();
        results.expect(conditions);
        FileStudy.of(subject, file, options.withMode(mode), session, scratch)
                .forEach((test, finding) -> results.add(file, test, finding));
        return results.finish(environment(conditions), floorKb, Optional.empty());
    }

    private SweepResult join(List<Part> parts, Map<Part, SweepResult> results, List<TestFile> suite, Path scratch) {
        var joined = new Results();
        parts.forEach(
                part -> joined.addWorst(Objects.requireNonNull(results.get(part)), "in mode " + part.mode() + ": "));
        Conditions conditions = parts.stream()
                .flatMap(part -> Objects.requireNonNull(results.get(part)).info().stream())
                .findFirst()
                .map(Sweep::conditionsOf)
                .orElseGet(() -> conditionsOfEmptyShard(partsOf(suite).get(0), scratch));
        joined.expect(conditions);
        Set<String> files = parts.stream().map(part -> part.file().name()).collect(Collectors.toSet());
        subject.buildRun().ifPresent(run -> run.amend(joined, files, options));
        joined.note(subject.caveats());
        Optional<String> shard = options.shard()
                .map(part -> ShardLabel.of(part, suite, subject.build()).toString());
        return joined.finish(environment(conditions), floorKb, shard);
    }

    /** A proof holds for as long as the figures that it was made for. */
    private SweepResult proved(SweepResult result, String subjectStamp, Path scratch) {
        String name = "proof in mode " + modeLabel(options.mode());
        String stamp = new Fingerprint()
                .add(subjectStamp)
                .add(result.tests().toString())
                .add(result.info().toString())
                .hex();
        Optional<Advice> earlier = (options.force() ? Optional.<SweepResult>empty() : store.find(name, stamp))
                .flatMap(SweepResult::info)
                .flatMap(SweepInfo::advice)
                .filter(advice -> !advice.proof().isEmpty());
        if (earlier.isPresent()) {
            return AdviceProof.withProof(
                    result, earlier.get().suggestedKb(), earlier.get().proof());
        }
        SweepResult proved = new AdviceProof(subject, options, result, scratch).attempt();
        store.put(name, stamp, proved);
        return proved;
    }

    private static Conditions conditionsOf(SweepInfo info) {
        Environment environment = info.environment();
        return new Conditions(environment.jvm(), environment.platform(), environment.method(), info.overheadBytes());
    }

    private Conditions conditionsOfEmptyShard(Part any, Path scratch) {
        try (Session session = subject.open(any.file().name(), any.mode(), options, scratch)) {
            return session.conditions();
        }
    }

    private Environment environment(Conditions conditions) {
        return new Environment(
                conditions.jvm(),
                conditions.platform(),
                modeLabel(options.mode()),
                subject.flags(),
                subject.jvmOptions(),
                conditions.method());
    }

    private String modeLabel(Mode mode) {
        return subject.runsOnJvm() ? mode + (options.cold() ? " cold" : "") : Environment.NATIVE_MODE;
    }

    private void warnOfBrokenFiles(SweepResult result) {
        result.tests().stream()
                .filter(test -> test.test().equals(TestUsage.WHOLE_FILE))
                .forEach(test -> {
                    String reason = result.reasons().getOrDefault(new TestId(test.file(), test.test()), "");
                    progress.warn(test.file() + " did not run to its end: "
                            + reason.lines().findFirst().orElse(""));
                });
    }
}
