package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.drivers.internal.worker.TestRun;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.Outcome;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.junit.platform.engine.TestExecutionResult;

/** A test between its start and its end, with what was noticed about it. */
final class RunningTest implements Turnstile.Keeper {
    private static final String UNKNOWN_ENGINE = "it passed, but its engine calls it in a way that cannot be measured";

    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(2);

    private final TestRun run;
    private final LongSupplier depth;
    private final Duration patience;
    private volatile boolean measured;

    /** The depth is how much stack JUnit has spent on its way to the caller, and the test usually takes so long. */
    RunningTest(TestRun run, LongSupplier depth, Duration usual) {
        this.run = run;
        this.depth = depth;
        this.patience = LEAST_PATIENCE.plus(usual.multipliedBy(2));
    }

    @Override
    public Outcome run(Turnstile.Call call) {
        run.calledBelow(depth.getAsLong());
        Outcome outcome = run.runInterruptibly(call, patience);
        measured = true;
        return outcome;
    }

    void end(TestExecutionResult result) {
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            run.end(statusOf(result), reasonOf(result));
        } else if (measured) {
            run.end(Status.OK, "");
        } else {
            run.end(Status.SKIPPED, UNKNOWN_ENGINE);
        }
    }

    /** For a result other than success. */
    static Status statusOf(TestExecutionResult result) {
        return result.getStatus() == TestExecutionResult.Status.ABORTED ? Status.SKIPPED : Status.FAILED;
    }

    static String reasonOf(TestExecutionResult result) {
        return result.getThrowable().map(Throwable::toString).orElse("");
    }
}
