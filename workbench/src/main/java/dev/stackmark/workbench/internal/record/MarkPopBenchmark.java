package dev.stackmark.workbench.internal.record;

import dev.stackmark.recorder.StackRecorder;
import dev.stackmark.recorder.log.FrameLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of a mark and a pop whose edge is known. JMH's {@code -prof gc} shows that they allocate nothing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class MarkPopBenchmark {
    @Setup
    public void markCaller() throws IOException {
        Path log = Files.createTempFile("stackmark-", ".log");
        log.toFile().deleteOnExit();
        FrameLog.deepestFile(log).toFile().deleteOnExit();
        StackRecorder.init(log);
        StackRecorder.mark("caller");
    }

    @Benchmark
    public void markAndPop() {
        StackRecorder.mark("callee");
        StackRecorder.pop("callee");
    }

    @TearDown
    public void popCaller() {
        StackRecorder.pop("caller");
    }
}
