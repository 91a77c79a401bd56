package dev.stackmark.recorder.internal.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;
import dev.stackmark.recorder.testing.Jdk;
import dev.stackmark.recorder.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgentTest {
    private static final String F = "demo.Recursion.f(int)";
    private static final String WIDE = "demo.Recursion.wide(int)";

    @TempDir
    static Path classes;

    @TempDir
    Path directory;

    @BeforeAll
    static void compile() {
        Programs.compile(Programs.source("Recursion"), classes, "--release", "17");
    }

    @ParameterizedTest
    @MethodSource("dev.stackmark.recorder.testing.Jdk#installed")
    void logsTheFrameSizesThatCountingFinds(Jdk jdk) throws IOException {
        long[] onSmall = countFrames(jdk, "-Xss1m");
        long[] onLarge = countFrames(jdk, "-Xss2m");
        long fBytes = Math.round((double) (1 << 20) / (onLarge[0] - onSmall[0]));
        long wideBytes = Math.round((double) (1 << 20) / (onLarge[1] - onSmall[1]));

        assertThat(record(jdk, "-Xint", "include=demo.*", "both").err()).isEmpty();

        assertThat(log().rows())
                .contains(new FrameRow(F, "Recursion.java", 8, F, fBytes))
                .contains(new FrameRow(WIDE, "Recursion.java", 13, WIDE, wideBytes))
                .doesNotHaveDuplicates();
        assertThat(log().rows())
                .filteredOn(row -> row.caller().contains(".odd("))
                .as("a frame that is no multiple of 16 bytes")
                .extracting(FrameRow::bytes)
                .containsExactly(fBytes + Long.BYTES);
        assertThat(log().deepest())
                .hasSize(102)
                .last()
                .extracting(FrameRow::function)
                .isEqualTo(F);
        assertThat(log().deepestBytes()).isEqualTo(101 * fBytes);
    }

    @ParameterizedTest
    @CsvSource({"exit, 7, '', 5", "throw, 1, uncaught, 5", "overflow, 1, StackOverflowError, 1000"})
    void theLogSurvivesAnyEnd(String end, int status, String message, int leastDepth) throws IOException {
        Jdk.Run run = record(Jdk.CURRENT, "-Xint", "include=*", end);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message).doesNotContain("stackmark:");
        assertThat(log().rows()).extracting(FrameRow::caller).contains(F);
        assertThat(log().deepest()).hasSizeGreaterThanOrEqualTo(leastDepth);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-Xmixed"})
    void goesOnAfterOverflowsThatAreCaught(String mode) throws IOException {
        assertThat(record(Jdk.CURRENT, mode, "include=demo.Recursion", "recover"))
                .isEqualTo(new Jdk.Run(0, "", ""));

        assertThat(log().rows())
                .filteredOn(row -> row.function().equals(WIDE))
                .extracting(FrameRow::caller)
                .containsOnly("demo.Recursion.main(String[])", WIDE);
    }

    @Test
    void leavesOutWhatIsExcluded() throws IOException {
        record(Jdk.CURRENT, "-Xint", "include=demo.*,exclude=*.Recursion", "both");

        assertThat(log().rows()).isEmpty();
    }

    @Test
    void stopsOnEnteringAFunction() throws IOException {
        Jdk.Run run = record(Jdk.CURRENT, "-Xint", "include=demo.*,stop=demo.Recursion.wide", "both");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).startsWith("stackmark: stopped inside \"" + WIDE + "\" at Recursion.java:13");
    }

    @Test
    void aBadOptionIsOneLine() throws IOException {
        Jdk.Run run = record(Jdk.CURRENT, "-Xint", "includes=demo.*", "both");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("\"includes=demo.*\"");
    }

    @Test
    void valuesMayHoldCommas() {
        assertThat(AgentOptions.parse("include=a.*,b.*,stop=a.A.f(int,long),log=x,y.csv,exclude=a.B"))
                .isEqualTo(new AgentOptions(
                        List.of("a.*", "b.*"), List.of("a.B"), Optional.of("x,y.csv"), Optional.of("a.A.f(int,long)")));
    }

    private long[] countFrames(Jdk jdk, String stackSize) throws IOException {
        String counts = jdk.run(directory, "java", "-Xint", stackSize, "-cp", classes, "demo.Recursion", "count")
                .out();
        return Arrays.stream(counts.strip().split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
    }

    private Jdk.Run record(Jdk jdk, String mode, String options, String scenario) throws IOException {
        String agent = "-javaagent:" + RecorderJar.agent(directory) + "=log=frames.log," + options;
        return jdk.run(directory, "java", mode, agent, "-cp", classes, "demo.Recursion", scenario);
    }

    private FrameLog log() throws IOException {
        return Programs.readLog(directory.resolve("frames.log"));
    }
}
