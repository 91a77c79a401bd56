package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.Strategy;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Sweeps one file. A survey finds its tests and warms the worker up; then each pass takes the search of every open test
 * one step further, while the others run on an ample stack for the sake of the state they leave. Java tests seldom need
 * that, so there the others are left out until a test fails without them.
 *
 * <p>An overflow can damage that state. So starving waits until all tests have been read, and a surprise that comes after an
 * overflow is set aside and tried again. The first open test of a pass has none before it, so the passes come to an end.
 */
final class FileSweep {
    /** Enough to read a need and to replay it, even if the first reading is inexact. Starving waits no longer than that. */
    private static final int READING_PASSES = 3;

    private final Session session;
    private final SweepOptions options;
    private final BiConsumer<Trial, Observation> listener;
    private final Survey survey;
    private final Map<String, Search> open = new LinkedHashMap<>();
    private final Map<String, Finding> findings = new HashMap<>();
    private final Map<String, Trial> omitted = new HashMap<>();
    private boolean workerHasOverflowed;
    private int passes;

    /** The trial of a test that is not open. */
    private Trial otherwise;

    /** The options have the session's own mode. The listener hears of every run that counts. */
    FileSweep(Session session, SweepOptions options, Set<String> leftOut, BiConsumer<Trial, Observation> listener) {
        this.session = session;
        this.options = options;
        this.listener = listener;
        survey = Survey.of(session, leftOut);
        otherwise = session.repeatsMayFail() ? Trial.OMIT : Trial.AMPLE;
    }

    /** The names of the file's tests, in order. */
    List<String> tests() {
        return survey.observations().stream().map(Observation::test).toList();
    }

    /** Measures the wanted tests, and returns their findings in order. */
    Map<String, Finding> measure(Predicate<String> wanted) {
        survey.omitted().forEach(test -> omitted.put(test, Trial.OMIT));
        survey.observations().stream()
                .filter(first -> wanted.test(first.test()))
                .forEach(this::start);
        if (!survey.warmedUp() && !options.cold() && !open.isEmpty()) {
            warmUp();
        }
        while (!open.isEmpty()) {
            if (session.needsWarmUp()) {
                warmUp();
            } else {
                runPass();
            }
        }
        Map<String, Finding> ordered = new LinkedHashMap<>();
        tests().stream().filter(wanted).forEach(test -> ordered.put(test, findings.get(test)));
        return ordered;
    }

    private void start(Observation first) {
        if (first.isSetUp()) {
            findings.put(
                    first.test(),
                    first.peakBytes() > options.ceilingBytes()
                            ? Finding.unbounded(options.ceilingBytes())
                            : Finding.observed(first.peakBytes(), new Readings(first), ""));
        } else if (first.fitted()) {
            open.put(first.test(), searchFrom(new Readings(first)));
        } else {
            findings.put(first.test(), Finding.unfit(first, options.ceilingBytes()));
        }
    }

    private Search searchFrom(Readings readings) {
        if (options.mode() == Mode.JIT && readings.first().peakBytes() > 0) {
            return new ReadingSearch(readings, options.ceilingBytes());
        }
        return options.strategy() instanceof Strategy.Linear linear
                ? new LinearSearch(readings, linear, session, options.ceilingBytes())
                : new PredictingSearch(readings, session, options.ceilingBytes());
    }

    /** Runs some tests once more, each on its budget, and returns the frames of those that overflow. */
    Map<String, List<String>> overflowOn(Map<String, Long> budgets) {
        Map<String, Trial> trials = new HashMap<>(omitted);
        budgets.forEach((test, bytes) -> trials.put(test, Trial.budget(bytes).traced()));
        Optional<String> last = tests().stream().filter(budgets::containsKey).reduce((earlier, later) -> later);
        return last.isEmpty()
                ? Map.of()
                : session.run(new Plan(trials, session.needsWarmUp() ? Trial.AMPLE : otherwise, last)).stream()
                        .filter(seen -> budgets.containsKey(seen.test())
                                && !seen.trace().isEmpty())
                        .collect(Collectors.toMap(Observation::test, Observation::trace, (first, again) -> first));
    }

    private void warmUp() {
        workerHasOverflowed = false;
        List<Observation> pass = session.run(plan(Map.of()));
        if (session.needsWarmUp()) {
            Observation fatal = pass.get(pass.size() - 1);
            if (fatal.isOutsideTests()) {
                closeAll(open.keySet(), Finding.unmeasured(fatal.status(), fatal.reason()));
            } else {
                drop(fatal);
            }
        }
    }

    private void runPass() {
        Map<String, Trial> awaited = nextTrials();
        List<Observation> pass = session.run(plan(awaited));
        boolean disturbed = false;
        boolean suspectWorker = false;
        boolean missedOthers = false;
        for (Observation seen : pass) {
            Trial trial = awaited.remove(seen.test());
            if (trial != null && mayMissOthers(seen, disturbed)) {
                missedOthers = true;
            } else if (trial != null) {
                boolean believed = consider(trial, seen, disturbed);
                suspectWorker |= !believed && !disturbed;
                disturbed |= seen.overflowed() && session.sharesState();
            }
        }
        if (missedOthers || (!awaited.isEmpty() && othersAreLeftOut())) {
            otherwise = Trial.AMPLE;
        } else if (!awaited.isEmpty() && !disturbed) {
            if (workerHasOverflowed) {
                suspectWorker = true;
            } else {
                blameForNotReaching(awaited.keySet(), pass);
            }
        }
        workerHasOverflowed |= disturbed && !options.cold();
        if (suspectWorker) {
            session.reset();
        }
    }

    private boolean othersAreLeftOut() {
        return otherwise.equals(Trial.OMIT);
    }

    /** On a budget, reporting a failure may itself overflow. An ample stack tells the two apart. */
    private boolean mayMissOthers(Observation seen, boolean disturbed) {
        return othersAreLeftOut()
                && !seen.fitted()
                && !searchOf(seen).expects(seen)
                && (!seen.overflowed() || (!disturbed && !session.needsWarmUp() && failsAlone(seen.test())));
    }

    private boolean failsAlone(String test) {
        return session.run(new Plan(Map.of(test, Trial.measure(0)), Trial.OMIT, Optional.of(test))).stream()
                .noneMatch(seen -> seen.test().equals(test) && seen.fitted());
    }

    private Search searchOf(Observation seen) {
        return Objects.requireNonNull(open.get(seen.test()));
    }

    /** Moves a test's search on, unless the run is a surprise that some overflow may have caused. */
    private boolean consider(Trial trial, Observation seen, boolean disturbed) {
        Search search = searchOf(seen);
        // An overflow in an earlier pass can have poisoned a class, which shows as a plain failure.
        boolean mayBePoisoned = workerHasOverflowed && !seen.fitted() && !seen.overflowed();
        if (!search.expects(seen) && (disturbed || mayBePoisoned)) {
            return false;
        }
        listener.accept(trial, seen);
        search.accept(seen).ifPresent(finding -> close(seen.test(), finding));
        return true;
    }

    private void blameForNotReaching(Set<String> tests, List<Observation> pass) {
        Optional<Observation> last = pass.stream().reduce((earlier, later) -> later);
        if (last.isPresent() && last.get().isFatal() && !last.get().isOutsideTests()) {
            drop(last.get());
        } else {
            String cause = last.filter(Observation::isOutsideTests)
                    .map(fault -> ": " + fault.reason())
                    .orElse("");
            closeAll(tests, Finding.unmeasured(Status.UNSTABLE, "a replay did not reach it" + cause));
        }
    }

    /** Leaves out a test that has taken the worker down although it had not done so before. */
    private void drop(Observation fatal) {
        omitted.put(fatal.test(), Trial.OMIT);
        close(fatal.test(), Finding.unstable(fatal));
    }

    private void closeAll(Set<String> tests, Finding finding) {
        List.copyOf(tests).forEach(test -> close(test, finding));
    }

    private void close(String test, Finding finding) {
        open.remove(test);
        findings.put(test, finding);
    }

    /** Traces are costly, so only the tests with the largest budgets keep theirs. */
    private Map<String, Trial> nextTrials() {
        Map<String, Trial> trials = new LinkedHashMap<>();
        open.forEach((test, search) -> trials.put(test, search.next()));
        if (session.sharesState()
                && passes++ < READING_PASSES
                && !trials.values().stream().allMatch(Trial::starves)) {
            trials.values().removeIf(Trial::starves);
        }
        trials.entrySet().stream()
                .sorted(Comparator.comparingLong(entry -> -entry.getValue().bytes()))
                .limit(Results.TRACED_TESTS)
                .toList()
                .forEach(entry -> entry.setValue(entry.getValue().traced()));
        return trials;
    }

    /** Open tests that have no trial run on an ample stack. */
    private Plan plan(Map<String, Trial> trials) {
        Map<String, Trial> all = new HashMap<>(omitted);
        open.keySet().forEach(test -> all.put(test, trials.getOrDefault(test, Trial.AMPLE)));
        return new Plan(all, otherwise, open.keySet().stream().reduce((earlier, later) -> later));
    }
}
