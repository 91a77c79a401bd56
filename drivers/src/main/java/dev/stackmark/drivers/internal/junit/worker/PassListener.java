package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.drivers.internal.worker.Probe;
import dev.stackmark.drivers.internal.worker.TestRun;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.Outcome;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.opentest4j.TestAbortedException;

/** Tells the sweep of each test in one run of a class, and puts the gate in its hands while it runs. */
final class PassListener implements TestExecutionListener {
    private static final Turnstile.Keeper LEFT_OUT =
            call -> new Outcome(false, new InvocationTargetException(new TestAbortedException("not in this pass")));

    private static final Duration SLOW = Duration.ofMillis(50);

    private final TestPlan plan;
    private final TestNames names;
    private final Probe probe;
    private final LongSupplier depth;
    private final Map<String, Duration> durations;
    private final Set<TestIdentifier> reported = new HashSet<>();
    private @Nullable RunningTest current;
    private long startedAt;
    private @Nullable String classProblem;

    /** {@code durations} holds how long each test took when it last passed, by its unique id, and is added to. */
    PassListener(TestPlan plan, String testClass, Probe probe, LongSupplier depth, Map<String, Duration> durations) {
        this.plan = plan;
        this.names = new TestNames(plan, testClass);
        this.probe = probe;
        this.depth = depth;
        this.durations = durations;
    }

    /** Why the class gave no test at all, if it failed to. */
    Optional<String> problem() {
        return Optional.ofNullable(reported.isEmpty() ? classProblem : null);
    }

    @Override
    public void executionStarted(TestIdentifier node) {
        // Some engines call a node both a test and a container, and tests must not nest.
        if (node.isContainer()) {
            return;
        }
        reported.add(node);
        startedAt = System.nanoTime();
        TestRun run = probe.begin(names.next(node)).orElse(null);
        Duration usual = durations.getOrDefault(node.getUniqueId(), Duration.ZERO);
        if (run != null && run.isOnlyForState() && usual.compareTo(SLOW) > 0) {
            // JUnit tests rarely need each other's state, so a slow one is not run again for that alone.
            run.end(Status.SKIPPED, "");
        } else if (run != null) {
            current = new RunningTest(run, depth, usual);
        }
        Turnstile.keep(current != null ? current : LEFT_OUT);
    }

    @Override
    public void executionSkipped(TestIdentifier node, @Nullable String reason) {
        reportUnrun(node, Status.SKIPPED, reason == null ? "" : reason);
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        Turnstile.keep(null);
        if (current != null) {
            current.end(result);
            current = null;
            if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
                durations.put(node.getUniqueId(), Duration.ofNanos(System.nanoTime() - startedAt));
            }
        } else if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            classProblem = RunningTest.reasonOf(result);
            reportUnrun(node, RunningTest.statusOf(result), classProblem);
        }
    }

    /** Accounts for the tests at or under a node that was skipped or that failed. A factory stands for its tests. */
    private void reportUnrun(TestIdentifier node, Status status, String reason) {
        Set<TestIdentifier> children = plan.getChildren(node);
        children.forEach(child -> reportUnrun(child, status, reason));
        boolean isMethod =
                node.getSource().filter(MethodSource.class::isInstance).isPresent();
        if (children.isEmpty() && (node.isTest() || isMethod) && reported.add(node)) {
            probe.begin(names.next(node)).ifPresent(run -> run.end(status, reason));
        }
    }
}
