package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.intermodule.sweep.SweepBenchmark;
import dev.stackmark.drivers.intermodule.sweep.SweepBenchmark.Timing;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.records.intermodule.workspace.Kind;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.WorkspaceLock;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark bench-sweep}. */
@Command(
        name = "bench-sweep",
        description = {
            "Time a sweep against a plain run and against one process for each test and step, and show how it scales.",
            "The variant's own results are left alone."
        },
        footer = "%nExample:%n  stackmark bench-sweep stack-all --tests tcl8.6.13/tests/dict.test")
public final class SweepBenchCommand extends WorkspaceCommand implements Runnable {
    @Parameters(paramLabel = "VARIANT", description = "A variant of the interpreter.")
    String name = "";

    @Option(names = "--tests", paramLabel = "FILE_OR_DIR", description = "As for sweep.")
    List<Path> tests = new ArrayList<>();

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "How many tests get a process for each step (default: ${DEFAULT-VALUE}).")
    int sample = 4;

    @Option(
            names = "--scale",
            paramLabel = "N",
            description = "Sweep this many made-up tests, then ten times as many (default: ${DEFAULT-VALUE}).")
    int scale = 3000;

    @Mixin
    final SweepingOptions sweeping = new SweepingOptions();

    @Override
    public void run() {
        Variant variant = work.workspace().variant(name);
        SweepOptions options = sweeping.options(variant.config().mode());
        if (variant.config().kind() != Kind.TCL
                || options.mode() == Mode.ALL
                || options.shard().isPresent()) {
            throw new BadInputException("bench-sweep takes a variant of the interpreter, one mode, and no --shard");
        }
        if (sample < 1 || scale < 10 || scale > 1_000_000) {
            throw new BadInputException("--sample must be at least 1, and --scale from 10 to a million");
        }
        WorkspaceLock.run(work.workspace(), display.progress(), () -> {
            new VariantBuilder(display.progress()).buildStale(List.of(variant));
            var benchmark = new SweepBenchmark(variant, tests, options, display.progress());
            output.write(out -> report(benchmark, new PrintWriter(out)));
        });
    }

    private void report(SweepBenchmark benchmark, PrintWriter out) {
        Timing sweep = benchmark.sweep();
        int count = sweep.result().tests().size();
        line(
                out,
                "sweep",
                "%.1f s for %d tests: %d ok, %d unstable (%.2f%%)",
                sweep.seconds(),
                count,
                sweep.count(Status.OK),
                sweep.count(Status.UNSTABLE),
                100.0 * sweep.count(Status.UNSTABLE) / count);
        double plain = benchmark.runPlainly();
        line(out, "plain run", "%.1f s; the sweep takes %.1f times that", plain, sweep.seconds() / plain);
        double perTest = benchmark.runProcessPerStep(sweep.result(), sample);
        line(
                out,
                "process per step",
                "%.1f s a test (%d tests, %d steps each); the sweep is %.0f times faster",
                perTest,
                sample,
                SweepBenchmark.STEPS_PER_TEST,
                perTest / (sweep.seconds() / sweep.count(Status.OK)));
        for (int tests : new int[] {scale, 10 * scale}) {
            Timing made = benchmark.sweepGenerated(tests);
            line(
                    out,
                    made.result().tests().size() + " made-up tests",
                    "%.1f s; largest worker %d MiB",
                    made.seconds(),
                    made.largestWorkerBytes() >> 20);
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    private static void line(PrintWriter out, String label, String format, Object... figures) {
        out.format(Locale.ROOT, "%-22s%s\n", label, String.format(Locale.ROOT, format, figures));
        out.flush();
    }
}
