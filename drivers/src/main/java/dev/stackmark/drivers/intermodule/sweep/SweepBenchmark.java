package dev.stackmark.drivers.intermodule.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.process.MemoryWatch;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.drivers.internal.sweep.Jobs;
import dev.stackmark.drivers.internal.sweep.Scratch;
import dev.stackmark.drivers.internal.sweep.Sweep;
import dev.stackmark.drivers.internal.tcl.TclHarness;
import dev.stackmark.drivers.internal.tcl.TclSubject;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times a sweep against the alternatives. Everything runs in the same mode, with the same number of jobs. */
public final class SweepBenchmark {
    /** The 2002 driver went down from 48 KB, and nearly every test crashed at 27. */
    public static final int STEPS_PER_TEST = 22;

    private static final String SHELL = "dev.stackmark.tcl.Shell";
    private static final int FIRST_STACK_KB = 512;
    private static final Duration LONGEST_RUN = Duration.ofMinutes(15);

    /**
     * One sweep from scratch.
     *
     * @param largestWorkerBytes the peak resident memory of a worker, or 0 where the system does not tell
     */
    public record Timing(SweepResult result, double seconds, long largestWorkerBytes) {
        public long count(Status status) {
            return result.tests().stream()
                    .filter(test -> test.status() == status)
                    .count();
        }
    }

    private final Variant variant;
    private final TclSubject subject;
    private final SweepOptions options;
    private final Progress progress;

    public SweepBenchmark(Variant variant, List<Path> testFiles, SweepOptions options, Progress progress) {
        this.variant = variant;
        this.options = options;
        this.progress = progress;
        subject = TclSubject.of(variant, testFiles);
    }

    public Timing sweep() {
        return time(subject);
    }

    /** Sweeps so many made-up tests, in ten files. */
    public Timing sweepGenerated(int tests) {
        try (Scratch scratch = Scratch.temporary()) {
            for (int file = 0; file < 10; file++) {
                String script = IntStream.range(0, tests / 10)
                        .mapToObj(n -> "test made-%d {} {lindex [lsort [list %d x]] 0} %d\n".formatted(n, n, n))
                        .collect(Collectors.joining());
                AtomicFile.writeString(scratch.directory().resolve(file + ".test"), script);
            }
            return time(TclSubject.of(variant, List.of(scratch.directory())));
        }
    }

    /** The seconds that it takes to run each file once, in the shell, measuring nothing. */
    public double runPlainly() {
        return timeShells(
                "plain run",
                subject.files().stream()
                        .map(file -> List.of(SHELL, subject.path(file.name()).toString()))
                        .toList());
    }

    /** The seconds for each test when every step is a process, over a sample of the tests that a sweep measured. */
    public double runProcessPerStep(SweepResult swept, int sampleSize) {
        List<TestUsage> measured =
                swept.tests().stream().filter(TestUsage::isOk).toList();
        if (measured.isEmpty()) {
            throw new BadInputException("no test was measured, so there is nothing to compare");
        }
        List<List<String>> commands = new ArrayList<>();
        for (int i = 0; i < sampleSize; i++) {
            TestUsage test = measured.get((int) ((2L * i + 1) * measured.size() / (2L * sampleSize)));
            for (int step = 0; step < STEPS_PER_TEST; step++) {
                String stack = "-Xss" + (FIRST_STACK_KB - step) + "k";
                commands.add(List.of(stack, SHELL, subject.path(test.file()).toString(), "-match", test.test()));
            }
        }
        return timeShells("a process for each step", commands) / sampleSize;
    }

    private Timing time(TclSubject tests) {
        try (Scratch scratch = Scratch.temporary();
                var memory = new MemoryWatch()) {
            long start = System.nanoTime();
            SweepResult result = Sweep.run(variant.name(), tests, options, scratch.directory(), progress);
            return new Timing(result, secondsSince(start), memory.largestChildBytes());
        }
    }

    private double timeShells(String label, List<List<String>> commands) {
        try (Progress.Task task = progress.start(label, commands.size())) {
            List<Supplier<Boolean>> jobs = commands.stream()
                    .<Supplier<Boolean>>map(arguments -> () -> runShell(arguments, task))
                    .toList();
            long start = System.nanoTime();
            if (Jobs.runAll(jobs, options.jobs()).contains(false)) {
                progress.warn(label + ": a file was stopped after " + LONGEST_RUN.toMinutes() + " minutes");
            }
            return secondsSince(start);
        }
    }

    private boolean runShell(List<String> arguments, Progress.Task task) {
        List<String> words = new ArrayList<>(List.of("-D" + TclHarness.EXECUTABLE_PROPERTY + "=" + variant.tclsh()));
        words.addAll(arguments);
        ProcessBuilder command = Jvm.of(variant.config()).command(options.mode(), variant.classPath(), words);
        try (Scratch scratch = Scratch.temporary();
                ProcessGroup shell =
                        ProcessGroup.start(command.directory(scratch.directory().toFile()), line -> {})) {
            return shell.awaitExit(LONGEST_RUN).isPresent();
        } finally {
            task.advance(1, "");
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
