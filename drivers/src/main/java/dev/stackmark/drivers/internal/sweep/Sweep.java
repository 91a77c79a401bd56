package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.sweep.Subject.TestFile;
import dev.stackmark.drivers.internal.trial.Conditions;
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
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Sweeps the files of a subject, several at once, into a directory's {@code stack.usage}. */
public final class Sweep {
    private final Subject subject;
    private final SweepOptions options;
    private final Path usageFile;
    private final Path stateDirectory;
    private final Progress progress;
    private final ResultStore store;
    private final AtomicInteger upToDate = new AtomicInteger();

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
        List<Part> parts =
                partsOf(options.shard().map(shard -> shard.select(suite)).orElse(suite));
        SweepResult whole;
        try (Scratch scratch = Scratch.at(stateDirectory.resolve("scratch"))) {
            List<SweepResult> results = measureAll(label, parts, scratch.directory());
            whole = join(parts, results, suite, scratch.directory());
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
        return options.mode() == Mode.ALL ? List.of(Mode.INT, Mode.C1, Mode.C2) : List.of(options.mode());
    }

    private List<SweepResult> measureAll(String label, List<Part> parts, Path scratch) {
        String subjectStamp = subject.fingerprint();
        try (Progress.Task task = progress.start("sweep " + label, parts.size())) {
            List<Supplier<SweepResult>> jobs = new ArrayList<>();
            for (Part part : parts) {
                Path directory = scratch.resolve(String.valueOf(jobs.size()));
                jobs.add(() -> {
                    task.advance(0, part.file().name());
                    SweepResult result = resultOf(part, subjectStamp, directory);
                    task.advance(1, part.file().name());
                    return result;
                });
            }
            return Jobs.runAll(jobs, options.jobs());
        }
    }

    private SweepResult resultOf(Part part, String subjectStamp, Path scratch) {
        String name = modeLabel(part.mode()) + " " + part.file().name();
        String stamp = new Fingerprint()
                .add(subjectStamp)
                .add(part.file().fingerprint())
                .add(List.of(options.strategy(), options.timeout(), options.ceilingBytes())
                        .toString())
                .hex();
        Optional<SweepResult> stored = options.force() ? Optional.empty() : store.find(name, stamp);
        if (stored.isPresent()) {
            upToDate.incrementAndGet();
            return stored.get();
        }
        SweepResult result = measure(part, scratch);
        store.put(name, stamp, result);
        return result;
    }

    private SweepResult measure(Part part, Path directory) {
        String file = part.file().name();
        try (Scratch scratch = Scratch.at(directory);
                Session session = subject.open(file, part.mode(), options, scratch.directory())) {
            Conditions conditions = session.conditions();
            var results = new Results();
            results.expect(conditions.overheadBytes());
            new FileSweep(session, options, (trial, seen) -> {})
                    .measure(test -> true)
                    .forEach((test, finding) -> results.add(file, test, finding));
            return results.finish(environment(conditions), 0, Optional.empty());
        }
    }

    private SweepResult join(List<Part> parts, List<SweepResult> results, List<TestFile> suite, Path scratch) {
        var joined = new Results();
        for (int i = 0; i < parts.size(); i++) {
            joined.addWorst(results.get(i), "in mode " + parts.get(i).mode() + ": ");
        }
        Conditions conditions = results.stream()
                .flatMap(result -> result.info().stream())
                .findFirst()
                .map(Sweep::conditionsOf)
                .orElseGet(() -> conditionsOfEmptyShard(partsOf(suite).get(0), scratch));
        Optional<String> shard =
                options.shard().map(part -> ShardLabel.of(part, suite).toString());
        joined.expect(conditions.overheadBytes());
        return joined.finish(environment(conditions), subject.smallestStackKb(), shard);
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
