package dev.stackmark.drivers.internal.command;

import static dev.stackmark.drivers.internal.natives.NativeSubjects.LEVEL_BYTES;
import static dev.stackmark.drivers.internal.natives.NativeSubjects.assumeInstalled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.internal.natives.NativeSubjects;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkMethodTest extends CommandSweeps {
    @BeforeEach
    void assumeTraceable() {
        NativeSubjects.assumeTraceable(programs);
    }

    private SweepResult sweepScene(String compiler, String scene, String levels) {
        return sweepOf("run = '" + subject(compiler) + "' " + scene + " $TEST\ntests = " + levels);
    }

    private static List<String> caveats(SweepResult result) {
        return result.info().orElseThrow().caveats();
    }

    @ParameterizedTest
    @CsvSource({"cc, main", "cc, thread", "cc -static, sized", "musl-gcc, thread", "cc, supplied"})
    void eachLevelCountsToTheByte(String compiler, String scene) {
        List<TestUsage> tests = sweepScene(compiler, scene, "200 201").tests();
        assertThat(tests).allMatch(test -> test.isOk() && !test.extras().observed());
        assertThat(tests.get(0).peakBytes()).isBetween(201 * LEVEL_BYTES - 32, 202 * LEVEL_BYTES);
        assertThat(tests.get(1).peakBytes() - tests.get(0).peakBytes()).isEqualTo(LEVEL_BYTES);
    }

    @Test
    void theEnvironmentDoesNotCount() {
        String run = "run = env PAD=$TEST '" + subject("cc") + "' main 0\ntests = x " + "x".repeat(17) + " "
                + "x".repeat(5033);
        assertThat(sweepOf(run).tests().stream().map(TestUsage::peakBytes).distinct())
                .singleElement()
                .isNotEqualTo(0L);
    }

    @Test
    void namesTheThreadTheFunctionAndTheCureForMusl() {
        SweepResult result = sweep("sections");
        var deep = new TestId("run", "50");
        assertThat(result.reasons().get(deep)).contains("thread loader of sections", "would not fit musl's default");
        assertThat(caveats(result)).anyMatch(note -> note.contains("-Wl,-z,stack-size="));
        assumeInstalled("gdb");
        assertThat(result.traces().get(deep).toString())
                .contains("49 times:")
                .containsPattern("load_section\\(sections.c:29\\) \\[41\\d\\d bytes]");
    }

    @Test
    void aThreadThatOverflowsItsOwnSizeIsNamed() {
        SweepResult result = sweepScene("cc", "sized", "100 300");
        assertThat(result.tests()).extracting(TestUsage::status).containsExactly(Status.OK, Status.CRASHED);
        assertThat(result.reasons().get(new TestId("run", "300")))
                .contains("thread sized of subject overflowed its own stack of 256 KiB");
        assertThat(caveats(result)).anyMatch(note -> note.contains("ulimit -s does not change"));
    }

    @Test
    void theOlderMethodSaysWhatItLeavesOut() {
        SweepResult result = sweepScene("cc", "sized", "100\nmethod = ulimit");
        assertThat(result.info().orElseThrow().environment().method()).startsWith("ulimit -s");
        assertThat(caveats(result)).anyMatch(note -> note.contains("not threads with a size of their own"));
    }
}
