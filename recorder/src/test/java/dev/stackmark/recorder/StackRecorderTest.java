package dev.stackmark.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.sun.management.ThreadMXBean;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;
import dev.stackmark.recorder.testing.Jdk;
import dev.stackmark.recorder.testing.Programs;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Marks made by hand. */
class StackRecorderTest {
    @TempDir
    static Path directory;

    @BeforeAll
    static void compile() {
        Programs.compile(Programs.source("Manual"), directory);
    }

    @AfterAll
    static void leaveTheTemporaryDirectory() {
        StackRecorder.init(Path.of("target", "frames.csv"));
    }

    @Test
    void logsEachDistinctRowOnce() throws IOException {
        assertThat(manual("walk").status()).isZero();

        FrameLog log = Programs.readLog(directory.resolve("stackmark-frames.csv"));
        long bytes = log.rows().get(1).bytes();
        assertThat(bytes).isPositive();
        assertThat(log.rows())
                .containsExactly(
                        new FrameRow("walk", "Manual.java", 10, "", 0),
                        new FrameRow("walk", "Manual.java", 10, "walk", bytes));
        assertThat(log.deepest()).hasSize(6);
        assertThat(log.deepestBytes()).isEqualTo(5 * bytes);
    }

    @Test
    void aWrongPopBailsOutNamingBothFrames() throws IOException {
        Jdk.Run run = manual("wrong");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .startsWith(
                        "stackmark: pop of \"outer\" at Manual.java:21, but the innermost mark is \"inner\" at Manual.java:20");
        assertThat(Programs.readLog(directory.resolve("stackmark-frames.csv")).rows())
                .hasSize(2);
    }

    @Test
    void stopOnHaltsWithBothStacksOnlyWhileTheFrameIsLive() throws IOException {
        Jdk.Run run = manual("stop");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).isEqualToIgnoringNewLines("not yet");
        assertThat(run.err())
                .containsSubsequence(
                        "Recorded stack",
                        "\"block\" at Manual.java:27",
                        "True stack",
                        "demo.Manual.stop(Manual.java:28)");
    }

    @Test
    void eachThreadHasItsOwnMarksAndAMeterKeepsTheThread() throws IOException {
        Path log = directory.resolve("threads.csv");
        StackRecorder.init(log);

        StackRecorder.mark("here");
        CompletableFuture.runAsync(() -> markAndPop("there")).join();
        StackMeter.open().run(256 * 1024, () -> markAndPop("metered"));
        markAndPop("nested");
        StackRecorder.pop("here");
        StackRecorder.flush();

        assertThat(Programs.readLog(log).rows())
                .extracting(FrameRow::function, FrameRow::caller)
                .containsExactly(
                        tuple("here", ""), tuple("there", ""), tuple("metered", "here"), tuple("nested", "here"));
    }

    @Test
    void anyNameStaysOneCellOfText() throws IOException {
        Path log = directory.resolve("names.csv");
        StackRecorder.init(log);

        List.of("f(int,long)", "say \"hi\"", "two\nlines", " né ", "=1+1").forEach(StackRecorderTest::markAndPop);
        StackRecorder.flush();

        assertThat(Programs.readLog(log).rows())
                .extracting(FrameRow::function)
                .containsExactly("f(int,long)", "say \"hi\"", "two\nlines", " né ", "'=1+1");
    }

    @Test
    void memoryDoesNotGrowWithCalls() {
        StackRecorder.init(directory.resolve("calls.csv"));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        markAndPop("known");
        int calls = 200_000;

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < calls; i++) {
            markAndPop("known");
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(calls);
    }

    private static void markAndPop(String name) {
        StackRecorder.mark(name);
        StackRecorder.pop(name);
    }

    private static Jdk.Run manual(String scenario) throws IOException {
        return Jdk.CURRENT.run(
                directory, "java", "-Xint", "-cp", Programs.classPath(directory), "demo.Manual", scenario);
    }
}
