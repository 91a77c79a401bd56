package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.StackSizes;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries the advised size in plain JVMs: cold, in no mode, and with nothing of the meter in them. */
public final class AdviceProof {
    private static final String PROOF = "the deepest tests passed on it in plain, cold JVMs";
    private static final int MOST_FILES = 3;
    private static final int MOST_SIZES = 4;

    private final Subject subject;
    private final SweepOptions options;
    private final SweepResult result;
    private final Path scratch;

    AdviceProof(Subject subject, SweepOptions options, SweepResult result, Path scratch) {
        this.subject = subject;
        this.options = options;
        this.result = result;
        this.scratch = scratch;
    }

    /** The result with its advice proved, on a larger size if need be, or with the reason why it is not. */
    SweepResult attempt() {
        Advice advice = result.info().flatMap(SweepInfo::advice).orElse(null);
        if (advice == null || !subject.runsOnJvm()) {
            return result;
        }
        List<String> files = filesToRun(advice.deepest().file());
        long kb = advice.suggestedKb();
        Optional<String> problem = problemOn(kb, files);
        for (int sizes = 1; problem.isPresent() && sizes < MOST_SIZES; sizes++) {
            kb = StackSizes.roundUp(kb * 3 / 2, 64);
            problem = problemOn(kb, files);
        }
        return problem.map(this::unproved).orElse(withProof(result, kb, PROOF));
    }

    public static SweepResult withProof(SweepResult result, long kb, String proof) {
        SweepInfo info = result.info().orElseThrow();
        Optional<Advice> advice = info.advice()
                .map(old -> new Advice(old.smallestKb(), Math.max(kb, old.suggestedKb()), old.deepest(), proof));
        return with(result, advice, info.caveats());
    }

    private SweepResult unproved(String problem) {
        SweepInfo info = result.info().orElseThrow();
        return with(
                result,
                info.advice(),
                Stream.concat(info.caveats().stream(), Stream.of("the advice could not be proved: " + problem))
                        .toList());
    }

    private static SweepResult with(SweepResult result, Optional<Advice> advice, List<String> caveats) {
        SweepInfo old = result.info().orElseThrow();
        var info = new SweepInfo(old.environment(), old.overheadBytes(), advice, old.shard(), caveats);
        return new SweepResult(result.tests(), Optional.of(info), result.reasons(), result.traces());
    }

    /** The file that sets the advice runs twice, as the JIT's timing varies. Others run if they come near it. */
    private List<String> filesToRun(String deepest) {
        long nearBytes = Math.max(
                Finding.CLASS_LOADING_BYTES,
                result.tests().stream().mapToLong(TestUsage::worstBytes).max().orElse(0) * 2 / 3);
        Stream<String> near = result.tests().stream()
                .filter(test -> test.worstBytes() > nearBytes)
                .sorted(Comparator.comparingLong(TestUsage::worstBytes).reversed())
                .map(TestUsage::file);
        return Stream.concat(
                        Stream.of(deepest),
                        Stream.concat(Stream.of(deepest), near).distinct().limit(MOST_FILES))
                .toList();
    }

    private Optional<String> problemOn(long kb, List<String> files) {
        List<Supplier<Optional<String>>> runs = new ArrayList<>();
        for (String file : files) {
            Path directory = scratch.resolve("proof-" + runs.size());
            runs.add(() -> problemOn(kb, file, directory));
        }
        return Jobs.runAll(runs, options.jobs()).stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> problemOn(long kb, String file, Path directory) {
        List<TestUsage> tests =
                result.tests().stream().filter(test -> test.file().equals(file)).toList();
        Map<String, Trial> omitted = new HashMap<>();
        tests.stream()
                .filter(test ->
                        Set.of(Status.TIMEOUT, Status.CRASHED, Status.UNBOUNDED).contains(test.status()))
                .forEach(test -> omitted.put(test.test(), Trial.OMIT));
        Set<String> expected = tests.stream()
                .filter(test -> test.isOk() && !test.test().equals(TestUsage.SET_UP))
                .map(TestUsage::test)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        // These may fail outside their build, or when they are run again, on any stack.
        Set<String> unconfirmed = tests.stream()
                .filter(test -> test.extras().observed())
                .map(TestUsage::test)
                .collect(Collectors.toSet());
        try (Scratch own = Scratch.at(directory);
                Session session =
                        subject.openPlainly(file, kb, options, own.directory()).orElse(null)) {
            if (session == null) {
                return Optional.of("Stackmark cannot run " + file + " by itself; watch --prove can");
            }
            session.run(new Plan(omitted, Trial.AMPLE, Optional.empty())).stream()
                    .filter(seen -> seen.fitted() || (unconfirmed.contains(seen.test()) && !lackedStack(seen)))
                    .forEach(seen -> expected.remove(seen.test()));
            return expected.stream()
                    .findFirst()
                    .map(test -> new TestId(file, test) + " does not pass in a plain JVM, even on " + kb + " KiB");
        } catch (RunFailedException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static boolean lackedStack(Observation seen) {
        return seen.overflowed() || seen.reason().contains(StackOverflowError.class.getSimpleName());
    }
}
