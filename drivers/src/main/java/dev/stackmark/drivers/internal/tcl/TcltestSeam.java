package dev.stackmark.drivers.internal.tcl;

import dev.stackmark.drivers.internal.worker.Probe;
import dev.stackmark.drivers.internal.worker.TestRun;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.Task;
import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Supplies the three commands through which tcltest announces a test and has its scripts run. */
final class TcltestSeam {
    private static final long SLOW_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Interpreter tcl;
    private final Probe probe;
    private final Set<String> slowTests;
    private @Nullable TestRun current;
    private String name = "";
    private long startNanos;
    private boolean inScript;

    /** The evaluation of a setup, body or cleanup. A test is charged for this frame and those below it. */
    private static final class Evaluation implements Task {
        private final Interpreter tcl;
        private final TclValue script;
        private Object result = "";

        Evaluation(Interpreter tcl, TclValue script) {
            this.tcl = tcl;
            this.script = script;
        }

        @Override
        public void run() {
            result = tcl.eval(script);
        }
    }

    /** The set of slow tests is added to, and lasts from pass to pass. */
    TcltestSeam(Interpreter tcl, Probe probe, Set<String> slowTests) {
        this.slowTests = slowTests;
        this.tcl = tcl;
        this.probe = probe;
        tcl.define(
                "::tcltest::BeginTest",
                (interpreter, arguments) -> begin(arguments.get(0).toString()));
        tcl.define("::tcltest::Measure", (interpreter, arguments) -> measure(arguments.get(0)));
        tcl.define(
                "::tcltest::EndTest",
                (interpreter, arguments) ->
                        end(arguments.get(0).toString(), arguments.get(1).toString()));
        tcl.call("::tcltest::RunThroughMeasure");
    }

    boolean isInTest() {
        return current != null;
    }

    /** A test that a child interpreter runs within another is part of that one. */
    private boolean begin(String test) {
        if (inScript) {
            return true;
        }
        if (current != null) {
            current.end(Status.FAILED, "tcltest itself failed while running it");
        }
        name = test;
        startNanos = System.nanoTime();
        current = probe.begin(test).orElse(null);
        return current != null;
    }

    private Object measure(TclValue script) {
        TestRun run = current;
        if (run == null || inScript) {
            return tcl.eval(script);
        }
        inScript = true;
        try {
            var evaluation = new Evaluation(tcl, script);
            boolean starvedBefore = run.isStarved();
            Throwable thrown = runCounted(run, evaluation);
            if (run.isStarved() && !starvedBefore && isWorthRepeating()) {
                thrown = run.run(evaluation).thrown();
            }
            if (thrown != null) {
                throw thrown instanceof RuntimeException unchecked ? unchecked : new TclError(thrown.toString());
            }
            return evaluation.result;
        } finally {
            inScript = false;
        }
    }

    /**
     * Later tests may depend on what an overflow kept this one from doing. If they do and it is not repeated, they take
     * another pass, so this decides only the time that a sweep takes.
     */
    private boolean isWorthRepeating() {
        return !probe.isDone() && !slowTests.contains(name);
    }

    /** The interpreter turns an overflow into a Tcl error, which the script may catch. */
    private @Nullable Throwable runCounted(TestRun run, Evaluation evaluation) {
        long overflowsBefore = tcl.stackOverflows();
        BooleanSupplier caughtOverflow = () -> tcl.stackOverflows() > overflowsBefore;
        Throwable thrown = run.runWatched(evaluation, caughtOverflow).thrown();
        if (caughtOverflow.getAsBoolean()) {
            run.sawOverflow(tcl.lastStackOverflow().orElse(null));
        }
        return thrown;
    }

    private String end(String outcome, String reason) {
        if (current == null || inScript) {
            return "";
        }
        switch (outcome) {
            case "passed" -> current.end(Status.OK, "");
            case "skipped" -> current.end(Status.SKIPPED, "constraint " + reason);
            default -> current.end(Status.FAILED, reason);
        }
        current = null;
        if (System.nanoTime() - startNanos > SLOW_NANOS) {
            slowTests.add(name);
        }
        if (probe.isDone()) {
            tcl.call("::exit");
        }
        return "";
    }
}
