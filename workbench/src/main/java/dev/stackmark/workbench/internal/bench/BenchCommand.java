package dev.stackmark.workbench.internal.bench;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.speed.SpeedRecord;
import dev.stackmark.drivers.speed.Timing.Method;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Kind;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.records.intermodule.workspace.WorkspaceLock;
import dev.stackmark.workbench.internal.console.ExitStatus;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark bench}. */
@Command(
        name = "bench",
        description = {
            "Time Tcl workloads on variants, beside tclsh and jimsh if they are installed.",
            "Whole processes take turns; JMH gives the warmed-up times. Results go to work/data/bench.csv."
                    + " The exit status is 1 if a variant printed a wrong result."
        },
        footer = "%nExample:%n  stackmark bench baseline-O stack-all --workload calls --workload mine.tcl")
public final class BenchCommand extends WorkspaceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "VARIANT", description = "The variants to time (default: those marked STACK).")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--workload",
            paramLabel = "NAME_OR_FILE",
            description = "A script, or one of " + Workload.PLAIN + ", or of these that need tcllib: "
                    + Workload.ON_TCLLIB + " (default: all of them).")
    List<String> workloadNames = new ArrayList<>();

    @Option(
            names = "--crossing",
            description =
                    "Time no workload, but look for ways of changing and reading a value whose cost grows more than twice as fast as in tclsh. The exit status is 1 if there is one.")
    boolean crossing;

    @Option(names = "--only", paramLabel = "process|warm", description = "Take only one kind of time.")
    @Nullable
    Method only;

    @Option(names = "--runs", paramLabel = "N", description = "Timed runs of each (default: ${DEFAULT-VALUE}).")
    int runs = 3;

    @Option(names = "--warmups", paramLabel = "N", description = "Runs before JMH times (default: ${DEFAULT-VALUE}).")
    int warmups = 4;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "For one process (default: ${DEFAULT-VALUE}); --crossing gets ten times that.")
    int timeout = 120;

    @Override
    public Integer call() throws IOException {
        if (runs < 1 || timeout < 1 || warmups < 0) {
            throw new BadInputException("--runs and --timeout must be at least 1, and --warmups at least 0");
        }
        if (crossing && (only != null || !workloadNames.isEmpty())) {
            throw new BadInputException("--crossing takes neither --workload nor --only");
        }
        Workspace workspace = work.workspace();
        List<Variant> variants = variants(workspace);
        Path scratch = Files.createTempDirectory("stackmark-bench");
        try {
            if (crossing) {
                return WorkspaceLock.call(workspace, display.progress(), () -> cross(variants, scratch));
            }
            List<Workload> workloads = (workloadNames.isEmpty() ? Workload.BUNDLED : workloadNames)
                    .stream().distinct().map(name -> Workload.of(name, scratch)).toList();
            return WorkspaceLock.call(
                    workspace, display.progress(), () -> report(workspace, measure(variants, workloads, scratch)));
        } finally {
            FileTrees.delete(scratch);
        }
    }

    private List<Variant> variants(Workspace workspace) {
        List<Variant> variants = workspace.variants(names).stream()
                .filter(variant -> !names.isEmpty() || (variant.isMarkedForSweeps() && isInterpreter(variant)))
                .toList();
        if (variants.isEmpty() || !variants.stream().allMatch(BenchCommand::isInterpreter)) {
            throw new BadInputException("bench times variants of the Tcl interpreter; name one or more, and no other");
        }
        return variants;
    }

    private static boolean isInterpreter(Variant variant) {
        return variant.config().kind() == Kind.TCL;
    }

    private Bench measure(List<Variant> variants, List<Workload> workloads, Path scratch) {
        Progress progress = display.progress();
        new VariantBuilder(progress).buildStale(variants);
        List<TimedShell> subjects = new ArrayList<>(TimedShell.others());
        variants.forEach(variant -> subjects.add(TimedShell.of(variant)));
        var bench = new Bench(subjects, new ProcessTimer(scratch, Duration.ofSeconds(timeout)), progress);
        try (Progress.Task task = progress.start("bench", workloads.size())) {
            for (Workload workload : workloads) {
                List<TimedShell> qualified = bench.qualify(workload);
                if (only != Method.WARM) {
                    bench.timeProcesses(workload, qualified, runs);
                }
                if (only != Method.PROCESS) {
                    bench.timeWarm(workload, qualified, new WarmTimer(warmups, runs));
                }
                task.advance(1, workload.name());
            }
        }
        return bench;
    }

    private int cross(List<Variant> variants, Path scratch) {
        TimedShell tclsh = TimedShell.tclsh()
                .orElseThrow(() -> new BadInputException("--crossing compares with tclsh, which is not on the PATH"));
        Progress progress = display.progress();
        new VariantBuilder(progress).buildStale(variants);
        Workload script = Workload.unpack("crossing", scratch);
        var processes = new ProcessTimer(scratch, Duration.ofSeconds(10L * timeout));
        List<GrowthTable> tables = new ArrayList<>();
        try (Progress.Task task = progress.start("crossing", variants.size() + 1)) {
            for (TimedShell shell : Stream.concat(
                            Stream.of(tclsh), variants.stream().map(TimedShell::of))
                    .toList()) {
                tables.add(GrowthTable.parse(
                        shell.name(), processes.run(shell, script).output()));
                task.advance(1, shell.name());
            }
        }
        GrowthTable reference = tables.remove(0);
        output.print(tables.stream().map(table -> table.format(reference)).collect(Collectors.joining()));
        return tables.stream().allMatch(table -> table.cliffs(reference).isEmpty())
                ? ExitStatus.DONE
                : ExitStatus.CHECK_FAILED;
    }

    private int report(Workspace workspace, Bench bench) {
        if (!bench.timings().isEmpty()) {
            SpeedRecord.read(workspace.data()).updatedWith(bench.timings()).write(workspace.data());
            output.print(BenchTable.format(bench.timings()));
        } else if (bench.outputsMatch()) {
            throw new RunFailedException("no workload ran");
        }
        return bench.outputsMatch() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }
}
