package dev.stackmark.drivers.tcl;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.worker.Probe;
import dev.stackmark.drivers.worker.TestRun;
import dev.stackmark.recorder.Task;
import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclExit;
import dev.stackmark.tcl.TclValue;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Takes the place of the three commands through which tcltest announces a test and runs its scripts. */
final class TcltestSeam {
    private static final long SLOW_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Interpreter tcl;
    private final Probe probe;
    private final Set<String> slowTests;
    private @Nullable TestRun current;
    private String name = "";
    private long startNanos;
    private boolean inPhase;

    /** A setup, body or cleanup, as tcltest hands it over. */
    static final class Phase implements Task {
        private final Interpreter tcl;
        private final Object[] command;
        private Object result = "";

        Phase(Interpreter tcl, Object[] command) {
            this.tcl = tcl;
            this.command = command;
        }

        @Override
        public void run() {
            result = tcl.call(command);
        }
    }

    /** A script evaluated directly, from a frame like that of a {@link Phase}. */
    record Script(Interpreter tcl, String text) implements Task {
        @Override
        public void run() {
            tcl.eval(text);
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
        tcl.define("::tcltest::Eval", (interpreter, arguments) -> evaluate(arguments));
        tcl.define(
                "::tcltest::EndTest",
                (interpreter, arguments) ->
                        end(arguments.get(0).toString(), arguments.get(1).toString()));
    }

    boolean isInTest() {
        return current != null;
    }

    /** A test that a child interpreter runs within another is part of that one. */
    private boolean begin(String test) {
        if (inPhase) {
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

    private Object evaluate(List<TclValue> command) {
        var phase = new Phase(tcl, command.toArray());
        TestRun run = current;
        if (run == null || inPhase) {
            phase.run();
            return phase.result;
        }
        inPhase = true;
        try {
            boolean starvedBefore = run.isStarved();
            Throwable thrown = runCounted(run, phase);
            if (run.isStarved() && !starvedBefore && isWorthRepeating()) {
                thrown = run.run(phase).thrown();
            }
            if (thrown instanceof TclExit exit) {
                throw exit;
            }
            return thrown == null ? phase.result : List.of(1, thrown.toString());
        } finally {
            inPhase = false;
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
    private @Nullable Throwable runCounted(TestRun run, Phase phase) {
        long overflowsBefore = tcl.stackOverflows();
        Throwable thrown = run.run(phase).thrown();
        if (tcl.stackOverflows() > overflowsBefore) {
            run.sawOverflow(null);
        }
        return thrown;
    }

    private String end(String outcome, String reason) {
        if (current == null || inPhase) {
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
