package dev.stackmark.workbench.internal.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.workbench.Cli;
import dev.stackmark.workbench.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps {@code src/test/resources/junit/AwkwardSample.java}, which is also its own agent. */
class AwkwardReplayTest {
    private static final String AWKWARD = "demo.AwkwardSample";
    private static final long LEVEL_BYTES = 96;

    @TempDir
    static Path directory;

    private static SweepResult swept;

    @BeforeAll
    static void sweep() throws IOException {
        Path classes = Samples.compile(directory.resolve("classes"), "junit");
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", AWKWARD);
        Path agent = directory.resolve("agent.jar");
        new JarOutputStream(Files.newOutputStream(agent), manifest).close();

        Cli run = Cli.run(
                "junit",
                "--class-path",
                classes,
                "--select-class",
                AWKWARD,
                "--jvm-option=-javaagent:" + agent + "=" + directory.resolve("jvms"),
                "--out",
                directory.resolve("out"));

        assertThat(run.status()).as(run.err()).isZero();
        swept = SweepFiles.read(directory.resolve("out/stack.usage"));
    }

    @Test
    void theAgentRunsAndOneWorkerOutlastsAHungReplay() throws IOException {
        assertThat(Files.readAllLines(directory.resolve("jvms"))).containsOnlyOnce("worker");
        assertConfirmed("c_waitsForWhatAnOverflowPrevents", 100);
    }

    @Test
    void aTestThatFailsWithoutTheOthersGetsThemBack() {
        assertConfirmed("b_depends", 20);
    }

    @Test
    void anotherTestsOverflowDoesNotLowerAFigure() {
        assertThat(Samples.peak(swept, AWKWARD, "e_needsMoreWithTheCache")
                        - Samples.peak(swept, AWKWARD, "d_losesACacheByOverflowing"))
                .isEqualTo(2 * LEVEL_BYTES);
    }

    @Test
    void reflectionIsNoPartOfAFirstRun() {
        TestUsage row = Samples.row(swept, AWKWARD, "g_loadsNothingEither");

        assertThat(row.extras().firstRunBytes()).isEqualTo(row.peakBytes());
    }

    private static void assertConfirmed(String test, int levels) {
        TestUsage row = Samples.row(swept, AWKWARD, test);
        long tenLevels = Samples.peak(swept, AWKWARD, "g_loadsNothingEither");

        assertThat(row.extras().observed()).isFalse();
        assertThat(row.peakBytes() - tenLevels).isBetween((levels - 11) * LEVEL_BYTES, (levels - 9) * LEVEL_BYTES);
    }
}
