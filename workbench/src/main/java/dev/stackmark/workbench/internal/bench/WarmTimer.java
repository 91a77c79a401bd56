package dev.stackmark.workbench.internal.bench;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a workload under JMH, in a forked JVM, after runs that let the JIT compiler do its work. */
record WarmTimer(int warmups, int runs) {
    /** What {@code bin/tclsh} gives the JVM, but for the options that shorten its warming up. */
    private static final List<String> TUNING =
            List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages", "-XX:NewSize=64m", "-Xss8m");

    /** The seconds of each measured run. */
    List<Double> time(Variant variant, Workload workload) {
        List<String> jvmOptions = new ArrayList<>(TUNING);
        jvmOptions.addAll(variant.config().jvmOptionsWithCollector());
        Options options = new OptionsBuilder()
                .include(WarmBenchmark.class.getName())
                .param("jar", variant.jar().toString())
                .param("script", workload.script().toString())
                .mode(Mode.SingleShotTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(warmups)
                .measurementIterations(runs)
                .forks(1)
                .jvm(variant.config().java().toString())
                .jvmArgs(jvmOptions.toArray(String[]::new))
                .shouldFailOnError(true)
                .build();
        // Even when silent, JMH passes on what the fork prints, which must not land among the results.
        var nowhere = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        try {
            return new Runner(options, OutputFormatFactory.createFormatInstance(nowhere, VerboseMode.SILENT))
                    .runSingle().getAggregatedResult().getIterationResults().stream()
                            .map(iteration -> iteration.getPrimaryResult().getScore())
                            .toList();
        } catch (RunnerException e) {
            throw new RunFailedException("JMH: " + e.getMessage(), e);
        }
    }
}
