package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.drivers.internal.worker.TestRun;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.Outcome;
import org.junit.platform.engine.TestExecutionResult;

/** A test between its start and its end, with what was noticed about it. */
final class RunningTest implements Turnstile.Keeper {
    private static final String OTHER_THREADS = "work ran on other threads, and was not measured";
    private static final String UNKNOWN_ENGINE = "it passed, but its engine calls it in a way that cannot be measured";

    private final TestRun run;
    private final OtherThreads otherThreads;
    private final LauncherDepth depth;
    private volatile boolean measured;
    private volatile boolean usedOtherThreads;

    RunningTest(TestRun run, OtherThreads otherThreads, LauncherDepth depth) {
        this.run = run;
        this.otherThreads = otherThreads;
        this.depth = depth;
    }

    @Override
    public Outcome run(Turnstile.Call call) {
        run.calledBelow(depth.here());
        OtherThreads.Watch watch = otherThreads.watch();
        Outcome outcome = run.run(call);
        measured = true;
        if (watch.sawWork(call.leftThisThread() ? 1 : 0)) {
            usedOtherThreads = true;
        }
        return outcome;
    }

    void end(TestExecutionResult result) {
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            run.end(statusOf(result), reasonOf(result));
        } else if (measured) {
            run.end(Status.OK, usedOtherThreads ? OTHER_THREADS : "");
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
