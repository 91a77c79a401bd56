package dev.stackmark.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.recorder.testing.Jdk;
import dev.stackmark.recorder.testing.Programs;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The meters' figures, in JVMs whose execution mode is pinned. */
class PinnedMeterTest {
    private static final String EVERY_JDK = "dev.stackmark.recorder.testing.Jdk#installed";

    @TempDir
    static Path classes;

    @BeforeAll
    static void compile() {
        Programs.compile(Programs.source("Metered"), classes, "--release", "17");
        Programs.compile(Programs.source("Recursion"), classes, "--release", "17");
        Programs.compile(Programs.source("Quickened"), classes, "--release", "17");
        Programs.compile(Programs.source("HotBallast"), classes, "--release", "17");
    }

    @ParameterizedTest
    @MethodSource(EVERY_JDK)
    void paintingAndCountingAgreeToTheByte(Jdk jdk) throws IOException {
        Properties painted = meter(jdk, ExecutionMode.INT);
        Properties counted = meter(jdk, ExecutionMode.INT, "-Dstackmark.countFrames=true");

        assertPainted(painted);
        assertThat(counted.remove("technique")).isEqualTo("FRAME_COUNTING");
        assertThat(painted).containsEntry("hidden", "pass overflow");
        counted.keySet().removeAll(List.of("hidden", "hiddenUnbounded")); // Only the stack shows these.
        assertThat(painted).containsAllEntriesOf(counted);
        assertThat(number(painted, "tenLevels"))
                .isEqualTo(number(painted, "peak.10") - number(painted, "peak.0") + 10 * Long.BYTES);
        assertThat(number(painted, "peak.0")).isLessThan(400);
        assertThat(number(painted, "peak.2000") - number(painted, "peak.1000"))
                .isEqualTo(100 * (number(painted, "peak.10") - number(painted, "peak.0")));
    }

    @ParameterizedTest
    @MethodSource(EVERY_JDK)
    void figuresDoNotDependOnTheCallersThread(Jdk jdk) throws IOException {
        Properties belowRaisedGuard = meter(jdk, ExecutionMode.INT);

        assertThat(meter(jdk, ExecutionMode.INT, 2)).as("above ballast").isEqualTo(belowRaisedGuard);
        assertThat(meter(jdk, ExecutionMode.INT, 1)).as("on a stand-in").isEqualTo(belowRaisedGuard);
    }

    @ParameterizedTest
    @MethodSource(EVERY_JDK)
    void aBudgetReadsTheSameNeedAndAQuickenedInterpreterChangesNothing(Jdk jdk) throws IOException {
        List<String> lines = jdk.run(
                        classes,
                        "java",
                        ExecutionMode.INT.jvmOptions(),
                        "-cp",
                        Programs.classPath(classes),
                        "demo.Quickened")
                .out()
                .lines()
                .toList();

        assertThat(lines.get(0)).matches("(\\d+) \\1 \\1 false true \\d+").isEqualTo(lines.get(2));
        assertThat(lines.get(1))
                .isEqualTo(String.valueOf(
                        jdk.feature() < 19 && System.getProperty("os.arch").equals("amd64")));
    }

    @Test
    void windowsCountsFramesAndSaysSo() throws IOException {
        Jdk.Run run = Jdk.CURRENT.run(
                classes,
                "java",
                ExecutionMode.INT.jvmOptions(),
                "-Dos.name=Windows 11",
                "-cp",
                Programs.classPath(classes),
                "demo.Metered",
                1);

        assertThat(run.out()).contains("technique=FRAME_COUNTING", "overflows.1000=pass overflow pass overflow");
        assertThat(run.err().lines()).singleElement().asString().contains("frames are counted instead");
    }

    @ParameterizedTest
    @MethodSource(EVERY_JDK)
    void predictsOverflowsOfCodeFromTheClientCompiler(Jdk jdk) throws IOException {
        assertPainted(meter(jdk, ExecutionMode.C1));
    }

    @Test
    void predictsOverflowsOfCodeFromTheServerCompiler() throws IOException {
        // Compiling the JDK too would only make the test slow.
        assertPainted(meter(Jdk.CURRENT, ExecutionMode.C2, "-XX:CompileCommand=compileonly,demo.*::*"));
    }

    @ParameterizedTest
    @MethodSource(EVERY_JDK)
    void figuresHoldHoweverHotTheBallastGets(Jdk jdk) throws IOException {
        for (String compilers : List.of("-XX:-TieredCompilation", "-XX:-DontCompileHugeMethods")) {
            Jdk.Run run = jdk.run(
                    classes,
                    "java",
                    List.of(compilers, "-Xbatch", "-XX:CompileCommand=quiet", "-XX:CompileCommand=exclude,demo.*::*"),
                    "-cp",
                    Programs.classPath(classes),
                    "demo.HotBallast");

            assertThat(run.out().lines())
                    .as(compilers)
                    .singleElement()
                    .asString()
                    .matches("[1-9]\\d+ true false");
        }
    }

    @Test
    void peakAndOverheadMakeAThreadSize() throws IOException {
        Properties found = meter(Jdk.CURRENT, ExecutionMode.INT);
        long bytes = Budgets.roundUp(number(found, "peak.2000") + number(found, "overhead"), 4096);

        assertThat(recurse(bytes).status()).isZero();
        assertThat(recurse(bytes - 16 * 1024).err()).contains("StackOverflowError");
    }

    private static Jdk.Run recurse(long stackBytes) throws IOException {
        return Jdk.CURRENT.run(
                classes, "java", "-Xint", "-Xss" + stackBytes, "-cp", ".", "demo.Recursion", "depth", 2000);
    }

    private static void assertPainted(Properties found) {
        assertThat(found)
                .containsEntry("technique", "PAINTING")
                .containsEntry("swallowed", "pass overflow")
                .containsEntry("hiddenUnbounded", "true")
                .containsEntry("inLock", "overflow overflow overflow overflow")
                .containsEntry("unbounded", "true");
        for (int depth : List.of(0, 10, 1000, 2000)) {
            assertThat(found)
                    .containsEntry("repeats." + depth, "true")
                    .containsEntry("overflows." + depth, "pass overflow pass overflow");
        }
    }

    private static Properties meter(Jdk jdk, ExecutionMode mode, String... options) throws IOException {
        return meter(jdk, mode, 4, options);
    }

    private static Properties meter(Jdk jdk, ExecutionMode mode, int callerMib, String... options) throws IOException {
        Jdk.Run run = jdk.run(
                classes,
                "java",
                mode.jvmOptions(),
                List.of(options),
                "-cp",
                Programs.classPath(classes),
                "demo.Metered",
                callerMib);
        assertThat(run.err()).isEmpty();
        Properties found = new Properties();
        found.load(new StringReader(run.out()));
        return found;
    }

    private static long number(Properties found, String key) {
        return Long.parseLong(found.getProperty(key));
    }
}
