package dev.stackmark.drivers.internal.tcl;

import dev.stackmark.drivers.internal.worker.Harness;
import dev.stackmark.drivers.internal.worker.Probe;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclExit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs a tcltest file in a worker, in a new interpreter for each pass. It uses only what every build keeps. */
public final class TclHarness implements Harness {
    /** Where the interpreter finds {@code info nameofexecutable}. */
    public static final String EXECUTABLE_PROPERTY = "tcl.executable";

    private static final List<String> TCLTEST_PARTS =
            List.of("tcltest-options.tcl", "tcltest-files.tcl", "tcltest-suite.tcl", "tcltest.tcl");

    /** Deep enough that the plumb line, not the harness, sets the peak. */
    private static final int PLUMB_DEPTH = 400;

    /** For the shell's frames, and those that a first run adds, when a file is run in the usual way. */
    private static final long SHELL_BYTES = 4096;

    private final String path;
    private final String script;
    private final Map<String, String> tcltest = new LinkedHashMap<>();
    private final Set<String> slowTests = new HashSet<>();

    /** The arguments are the file's path, its text, the directory of tcltest's sources, and the build's shell. */
    public TclHarness(List<String> arguments) throws IOException {
        path = arguments.get(0);
        script = arguments.get(1);
        for (String part : TCLTEST_PARTS) {
            tcltest.put(part, Files.readString(Path.of(arguments.get(2), part)));
        }
        System.setProperty(EXECUTABLE_PROPERTY, arguments.get(3));
    }

    /** Finds what tcltest's frames cost in a usual run, by reaching one deep command with and without them. */
    @Override
    public Calibration calibrate(StackMeter meter) {
        try (Interpreter tcl = withTcltest()) {
            tcl.define("plumb", (interpreter, arguments) -> plumb(PLUMB_DEPTH));
            long direct = need(meter, () -> tcl.eval("plumb"));
            long throughTest = need(meter, () -> tcl.eval("test plumb {} plumb " + PLUMB_DEPTH));
            return new Calibration(0, Math.max(0, throughTest - direct) + SHELL_BYTES);
        }
    }

    private static long need(StackMeter meter, Task code) {
        long expected = meter.measure(code, 0).peakBytes();
        return meter.measure(code, expected).peakBytes();
    }

    private static int plumb(int depth) {
        return depth == 0 ? 0 : plumb(depth - 1) + 1;
    }

    @Override
    public void runFile(Probe probe) {
        try (Interpreter tcl = withTcltest()) {
            var seam = new TcltestSeam(tcl, probe, slowTests);
            try {
                tcl.evalSource(script, path);
            } catch (TclExit exit) {
                if (seam.isInTest() || exit.status() != 0) {
                    throw new IllegalStateException("it called exit " + exit.status(), exit);
                }
            }
        }
    }

    /** Loads tcltest from its sources: some builds lack it, and {@code package require} might find one with no seam. */
    private Interpreter withTcltest() {
        Interpreter tcl = Interpreter.create();
        tcl.setVariable("argv0", path);
        tcl.eval("set argv {}; set argc 0; set tcl_interactive 0");
        if (tcl.call("info", "commands", "package").toString().isEmpty()) {
            tcl.eval("proc package args {}");
        }
        tcltest.forEach((name, text) -> tcl.evalSource(text, name));
        tcl.call(
                "package",
                "ifneeded",
                "tcltest",
                tcl.getVariable("::tcltest::Version"),
                String.join("\n", tcltest.values()));
        // Files that find tcltest loaded take it for granted that it is imported. Nobody reads their output here.
        tcl.eval("namespace import -force ::tcltest::*; set ::tcltest::verbose {}");
        return tcl;
    }
}
