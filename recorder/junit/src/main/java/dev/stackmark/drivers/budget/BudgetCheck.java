package dev.stackmark.drivers.budget;

import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.Outcome;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import dev.stackmark.recorder.Technique;
import java.util.Locale;
import java.util.Optional;

/**
 * Holds one run of a test to its budget. That run has more than the budget, since an overflow while a class is initialised
 * breaks the class for good. Repeating the test explains an excess, but never makes one.
 */
final class BudgetCheck {
    /** On less, a trace shows how the test is called rather than the test. */
    private static final long LEAST_TRACE_BYTES = 2048;

    private final long budget;
    private final long room;
    private final StackMeter meter;
    private final Measurement first;

    /** By how much the first run may exceed the budget before it fails whatever a second one needs. */
    private final long allowance;

    private BudgetCheck(long budget, long room, Measurement first, long allowance) {
        this.budget = budget;
        this.room = room;
        this.meter = StackMeter.open(room);
        this.first = first;
        this.allowance = allowance;
    }

    /** The room that a thread must have for a test to keep it. */
    static long leastRoom(StackBudget budget) {
        return bytes(budget) + ClassLoading.MOST_BYTES;
    }

    /** The most that a test is given, to find what it needs. */
    static long ceiling(StackBudget budget) {
        return ceiling(bytes(budget));
    }

    private static long ceiling(long budgetBytes) {
        return Math.max(StackMeter.DEFAULT_CEILING_BYTES, 2 * budgetBytes);
    }

    private static long bytes(StackBudget budget) {
        return budget.kb() * 1024L;
    }

    /** Runs the test, and throws what it throws, other than an overflow. */
    static BudgetCheck run(StackBudget budget, Task test) throws Throwable {
        StackMeter any = StackMeter.open();
        BudgetCheck check = any.technique() == Technique.PAINTING
                ? painted(budget, Math.max(leastRoom(budget), Math.min(ceiling(budget), any.inPlaceBytes())), test)
                : counted(budget, any, test);
        Outcome outcome = check.first.outcome();
        if (!outcome.overflowed() && outcome.thrown() != null) {
            throw outcome.thrown();
        }
        return check;
    }

    private static BudgetCheck painted(StackBudget budget, long room, Task test) {
        StackMeter meter = StackMeter.open(room);
        ClassLoading loading = new ClassLoading();
        Measurement first = meter.measure(test, leastRoom(budget));
        return new BudgetCheck(bytes(budget), room, first, budget.firstRun() ? 0 : loading.allowanceBytes());
    }

    /** One run gives no figure here, only whether it fits. */
    private static BudgetCheck counted(StackBudget budget, StackMeter meter, Task test) {
        long room = budget.firstRun() ? bytes(budget) : leastRoom(budget);
        Measurement first = new Measurement(room, false, meter.run(room, test));
        return new BudgetCheck(bytes(budget), room, first, room - bytes(budget));
    }

    /** Whether the test has passed with no more ado. */
    boolean withinBudget() {
        return !first.outcome().overflowed() && first.peakBytes() <= budget;
    }

    /**
     * Decides on a test that is not simply {@link #withinBudget()}.
     *
     * @return why it passes nonetheless
     * @throws AssertionError if it fails
     */
    String settle(Repetition test) {
        if (first.outcome().overflowed() || first.peakBytes() > budget + allowance) {
            throw failure(test);
        }
        return meter.technique() == Technique.PAINTING ? settleByPaint(test) : settleByOverflow(test);
    }

    private String settleByPaint(Repetition test) {
        Optional<Measurement> again = measure(test);
        if (again.isPresent() && confirmsExcess(again.get())) {
            again = measure(test); // The way by which it is repeated had classes of its own to link.
            if (again.isPresent() && confirmsExcess(again.get())) {
                throw failure(size(again.get().peakBytes()), trace(test, again));
            }
        }
        String second = again.map(run -> (run.outcome().overflowed() ? "more than " + kib(room) : size(run.peakBytes()))
                        + " when it was repeated"
                        + (run.outcome().thrown() == null ? "" : ", up to where that failed"))
                .orElse("its set-up failed when it was repeated");
        return "stack budget of " + kib(budget) + " exceeded, perhaps only by class loading: the test needed "
                + size(first.peakBytes()) + " on its first run, and " + second;
    }

    /** A run that fails, or goes deeper than the first, has met what the first one left behind. */
    private boolean confirmsExcess(Measurement again) {
        return passed(again.outcome()) && again.peakBytes() > budget && again.peakBytes() <= first.peakBytes();
    }

    private String settleByOverflow(Repetition test) {
        String firstRun =
                "stack budget of " + kib(budget) + " not checked on the first run, as frames are counted on this"
                        + " JVM: the test needed " + kib(room) + " at most, and ";
        if (test.repeat(false, body -> meter.run(room, body))
                .filter(BudgetCheck::passed)
                .isEmpty()) {
            return firstRun + "failed when it was repeated";
        }
        if (test.repeat(false, body -> meter.run(budget, body).overflowed()).orElse(false)) {
            throw failure(test);
        }
        return firstRun + "kept to its budget when it was repeated";
    }

    private Optional<Measurement> measure(Repetition test) {
        return test.repeat(false, body -> meter.measure(body, first.peakBytes()));
    }

    private AssertionError failure(Repetition test) {
        boolean overflowed = first.outcome().overflowed();
        long ceiling = overflowed ? ceiling(budget) : room;
        StackMeter ample = StackMeter.open(ceiling);
        long expected = overflowed ? ceiling : first.peakBytes();
        Optional<Measurement> again = test.repeat(overflowed, body -> ample.measure(body, expected))
                .filter(run -> run.outcome().overflowed() || passed(run.outcome()));
        Optional<StackOverflowError> trace = first.outcome().overflow().or(() -> trace(test, again));
        if (again.isPresent() && again.get().outcome().overflowed() && overflowed) {
            return failure("more than " + kib(ceiling), trace);
        }
        long repeated = again.filter(run -> run.exact() && passed(run.outcome()))
                .map(Measurement::peakBytes)
                .orElse(0L);
        if (first.exact() && !overflowed) {
            return failure(size(first.peakBytes()) + (repeated <= budget ? whenRepeated(repeated) : ""), trace);
        }
        long exceeded = overflowed ? room : budget + (meter.technique() == Technique.PAINTING ? allowance : 0);
        if (repeated > budget) {
            String before = repeated <= exceeded ? ", and needed more than " + kib(exceeded) + " on its first run" : "";
            return failure(size(repeated) + before, trace);
        }
        return failure("more than " + kib(exceeded) + whenRepeated(repeated), trace);
    }

    private static String whenRepeated(long bytes) {
        return bytes == 0 ? "" : " on its first run, and " + size(bytes) + " when it is repeated";
    }

    /** The code may have been compiled by now, and so fit its budget. A smaller one shows the same recursion. */
    private Optional<StackOverflowError> trace(Repetition test, Optional<Measurement> again) {
        long need = again.map(Measurement::peakBytes).orElse(0L);
        for (long bytes = need > budget ? budget : need / 2; bytes >= LEAST_TRACE_BYTES; bytes /= 2) {
            long trying = bytes;
            Optional<Outcome> outcome = test.repeat(false, body -> meter.run(trying, body));
            if (outcome.isEmpty() || !passed(outcome.get())) {
                return outcome.flatMap(Outcome::overflow);
            }
        }
        return Optional.empty();
    }

    private AssertionError failure(String need, Optional<StackOverflowError> overflow) {
        String trace = overflow.map(error -> "\n" + FoldedTrace.fold(FoldedTrace.ownFrames(error)))
                .orElse("");
        return new AssertionError("stack budget of " + kib(budget) + " exceeded: the test needs " + need + trace);
    }

    private static boolean passed(Outcome outcome) {
        return !outcome.overflowed() && outcome.thrown() == null;
    }

    private static String kib(long bytes) {
        return String.format(Locale.ROOT, "%,d KiB", (bytes + 1023) / 1024);
    }

    private static String size(long bytes) {
        return String.format(Locale.ROOT, "%s (%,d bytes)", kib(bytes), bytes);
    }
}
