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
import dev.stackmark.drivers.usage.TestUsage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries the advised size in plain JVMs: cold, in no mode, and with nothing of the meter in them. */
public final class AdviceProof {
    private static final String PROOF = "the deepest tests passed on it in plain, cold JVMs";
    private static final int MOST_FILES = 3;
    private static final int MOST_SIZES = 4;
    private static final Set<Status> NEVER_END_WELL = Set.of(Status.TIMEOUT, Status.CRASHED, Status.UNBOUNDED);
    private static final Comparator<TestUsage> DEEPEST_FIRST =
            Comparator.comparingLong(TestUsage::worstBytes).reversed();

    private final Subject subject;
    private final SweepOptions options;
    private final SweepResult result;
    private final Path scratch;
    private final long nearBytes;

    AdviceProof(Subject subject, SweepOptions options, SweepResult result, Path scratch) {
        this.subject = subject;
        this.options = options;
        this.result = result;
        this.scratch = scratch;
        nearBytes = Math.max(
                Finding.CLASS_LOADING_BYTES,
                result.tests().stream().mapToLong(TestUsage::worstBytes).max().orElse(0) * 2 / 3);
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
        Stream<String> near = result.tests().stream()
                .filter(this::comesNear)
                .sorted(DEEPEST_FIRST)
                .map(TestUsage::file);
        return Stream.concat(
                        Stream.of(deepest),
                        Stream.concat(Stream.of(deepest), near).distinct().limit(MOST_FILES))
                .toList();
    }

    private boolean comesNear(TestUsage test) {
        return test.worstBytes() > nearBytes;
    }

    /** The first run is of a whole file. In Java code the others are of the deepest tests alone, which are then coldest. */
    private Optional<String> problemOn(long kb, List<String> files) {
        List<Supplier<Optional<String>>> runs = new ArrayList<>();
        for (String file : files) {
            Path directory = scratch.resolve("proof-" + runs.size());
            boolean whole = runs.isEmpty() || !subject.isJavaCode();
            runs.add(() -> problemOn(kb, file, whole, directory));
        }
        return Jobs.runAll(runs, options.jobs()).stream()
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> problemOn(long kb, String file, boolean whole, Path directory) {
        List<TestUsage> tests = result.tests().stream()
                .filter(test -> test.file().equals(file) && !test.test().equals(TestUsage.SET_UP))
                .toList();
        Set<String> leftOut = leftOut(file, tests, whole);
        Map<String, Trial> omitted = leftOut.stream().collect(Collectors.toMap(test -> test, test -> Trial.OMIT));
        List<Observation> pass;
        try (Scratch own = Scratch.at(directory);
                Session session =
                        subject.openPlainly(file, kb, options, own.directory()).orElse(null)) {
            if (session == null) {
                return Optional.of("Stackmark cannot run " + file + " by itself; watch --prove can");
            }
            pass = session.run(new Plan(omitted, Trial.AMPLE, Optional.empty()));
        } catch (RunFailedException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
        Map<String, Observation> seen =
                pass.stream().collect(Collectors.toMap(Observation::test, each -> each, (first, again) -> first));
        Optional<TestUsage> failed = tests.stream()
                .filter(test -> test.isOk() && !leftOut.contains(test.test()) && !passed(test, seen.get(test.test())))
                .findFirst();
        if (failed.isPresent() && !whole && pass.stream().noneMatch(AdviceProof::lackedStack)) {
            return problemOn(kb, file, true, directory); // It may need the tests before it.
        }
        return failed.map(test -> test.id() + " does not pass in a plain JVM, even on " + kb + " KiB");
    }

    private Set<String> leftOut(String file, List<TestUsage> tests, boolean whole) {
        // The build has run these in a plain JVM already.
        Set<String> slow =
                subject.buildRun().map(run -> run.tooSlow(file, options)).orElse(Set.of());
        // One test at least must run, for the sake of the set-up.
        Optional<TestUsage> deepest = tests.stream().filter(TestUsage::isOk).min(DEEPEST_FIRST);
        return tests.stream()
                .filter(test -> NEVER_END_WELL.contains(test.status())
                        || ((!whole || slow.contains(test.test()))
                                && !comesNear(test)
                                && !deepest.equals(Optional.of(test))))
                .map(TestUsage::test)
                .collect(Collectors.toSet());
    }

    /** A test that was only observed may fail outside its build, or when it is run again, on any stack. */
    private static boolean passed(TestUsage test, @Nullable Observation seen) {
        return seen != null && (seen.fitted() || (test.extras().observed() && !lackedStack(seen)));
    }

    private static boolean lackedStack(Observation seen) {
        return seen.overflowed() || seen.reason().contains(StackOverflowError.class.getSimpleName());
    }
}
