package dev.stackmark.drivers.budget;

import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import dev.stackmark.recorder.intermodule.StandIn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One test method from its first set-up to its last clean-up, all on one thread. If its verdict takes more runs, they wait
 * until the clean-up has seen the first run alone.
 */
final class BudgetedTest implements AutoCloseable {
    /** For a stand-in's own frames and zones, and the meter's. */
    private static final long SPARE_BYTES = 1 << 20;

    private final StackBudget budget;
    private final List<Task> setUp = new ArrayList<>();
    private final List<Task> cleanUp = new ArrayList<>();
    private final int cleanUpMethods;

    /** Null if Jupiter's thread has room for the budget. */
    private final @Nullable StandIn standIn;

    private @Nullable Task verdict;

    BudgetedTest(StackBudget budget, int cleanUpMethods) {
        this.budget = budget;
        this.cleanUpMethods = cleanUpMethods;
        this.standIn = StackMeter.open().inPlaceBytes() < BudgetCheck.leastRoom(budget) ? largeThread() : null;
    }

    private StandIn largeThread() {
        return new StandIn(BudgetCheck.ceiling(budget) + SPARE_BYTES);
    }

    void setUp(Task first, Task again) throws Throwable {
        setUp.add(again);
        run(first);
    }

    void test(Task first, Task again, Consumer<String> report) throws Throwable {
        run(() -> {
            BudgetCheck check = BudgetCheck.run(budget, first);
            if (!check.withinBudget()) {
                verdict = () -> report.accept(check.settle(new Cycle(setUp, again, cleanUp)));
            }
        });
        settleAfterCleanUp();
    }

    /** A dynamic test has no set-up of its own. */
    void dynamicTest(Task first, Task again, Consumer<String> report) throws Throwable {
        run(() -> {
            BudgetCheck check = BudgetCheck.run(budget, first);
            if (!check.withinBudget()) {
                report.accept(check.settle(new Cycle(List.of(), again, List.of())));
            }
        });
    }

    void cleanUp(Task first, Task again) throws Throwable {
        cleanUp.add(again);
        run(first);
        settleAfterCleanUp();
    }

    /** Any later, and other extensions would have closed their mocks and transactions. */
    private void settleAfterCleanUp() throws Throwable {
        if (cleanUp.size() == cleanUpMethods) {
            settle();
        }
    }

    /** Gives the verdict that is still due, if any. */
    void settle() throws Throwable {
        Task due = verdict;
        verdict = null;
        if (due != null) {
            run(due);
        }
    }

    /** Runs a part of the test on the test's thread. */
    void run(Task part) throws Throwable {
        if (standIn == null) {
            part.run();
        } else {
            standIn.run(part);
        }
    }

    @Override
    public void close() {
        if (standIn != null) {
            standIn.close();
        }
    }

    private final class Cycle implements Repetition {
        private final List<Task> before;
        private final Task body;
        private final List<Task> after;

        Cycle(List<Task> before, Task body, List<Task> after) {
            this.before = before;
            this.body = body;
            this.after = after;
        }

        @Override
        public <T> Optional<T> repeat(boolean large, Function<Task, T> runner) {
            AtomicReference<@Nullable T> result = new AtomicReference<>();
            Task cycle = () -> {
                try {
                    if (before.stream().allMatch(Cycle::succeeds)) {
                        result.set(runner.apply(body));
                    }
                } finally {
                    after.forEach(Cycle::succeeds);
                }
            };
            if (large && standIn == null) {
                try (StandIn thread = largeThread()) {
                    succeeds(() -> thread.run(cycle));
                }
            } else {
                succeeds(cycle);
            }
            return Optional.ofNullable(result.get());
        }

        private static boolean succeeds(Task part) {
            try {
                part.run();
                return true;
            } catch (Throwable notRepeatable) {
                return false;
            }
        }
    }
}
