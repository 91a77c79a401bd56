package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.drivers.internal.worker.TestRun;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.Outcome;
import java.util.function.LongSupplier;
import org.junit.platform.engine.TestExecutionResult;

/** A test between its start and its end, with what was noticed about it. */
final class RunningTest implements Turnstile.Keeper {
    private static final String UNKNOWN_ENGINE = "it passed, but its engine calls it in a way that cannot be measured";

    private final TestRun run;
    private final LongSupplier depth;
    private volatile boolean measured;

    /** The depth is how much stack JUnit has spent on its way to the caller. */
    RunningTest(TestRun run, LongSupplier depth) {
        this.run = run;
        this.depth = depth;
    }

    @Override
    public Outcome run(Turnstile.Call call) {
        run.calledBelow(depth.getAsLong());
        Outcome outcome = run.run(call);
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
