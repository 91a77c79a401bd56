package dev.stackmark.workbench.internal.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.workbench.Cli;
import dev.stackmark.workbench.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps {@code src/test/resources/junit/HiddenSample.java}, with the kinds of JVM option that users give. */
class HiddenDepthTest {
    private static final String HIDDEN = "demo.HiddenSample";
    private static final long LEVEL_BYTES = 96;

    @TempDir
    static Path directory;

    private static Cli run;
    private static SweepResult swept;

    @BeforeAll
    static void sweep() throws IOException {
        Path classes = Samples.compile(directory.resolve("classes"), "junit");
        Path far = directory.resolve(String.join("/", Collections.nCopies(12, "x".repeat(250))));
        List<String> classPath = new ArrayList<>(List.of(classes.toString()));
        while (classPath.size() < 50) {
            classPath.add(Files.createDirectories(far.resolve("entry " + classPath.size()))
                    .toString());
        }
        run = Cli.run(
                "junit",
                "--class-path",
                String.join(File.pathSeparator, classPath),
                "--select-class",
                HIDDEN,
                "--jvm-option=-XX:+UseG1GC",
                "--out",
                directory.resolve("out"));

        assertThat(run.status()).as(run.err()).isZero();
        swept = SweepFiles.read(directory.resolve("out/stack.usage"));
    }

    @Test
    void aFirstRunHasItsOwnFigureAndTrace() {
        TestUsage row = Samples.row(swept, HIDDEN, "memoised");

        assertThat(row.peakBytes()).isLessThan(2048);
        assertThat(row.extras().firstRunBytes()).isCloseTo(3000 * LEVEL_BYTES, within(2048L));
        assertThat(swept.traces().get(row.id()).toString()).contains(" times:", "HiddenSample.down");
    }

    @Test
    void anotherThreadCountsAndSetsTheAdvice() {
        TestUsage row = Samples.row(swept, HIDDEN, "handsOver");
        Advice advice = swept.info().orElseThrow().advice().orElseThrow();

        assertThat(row.extras().otherThreadBytes()).isBetween(4000 * LEVEL_BYTES, 4200 * LEVEL_BYTES);
        assertThat(Samples.row(swept, HIDDEN, "keepsItsThread").extras().otherThreadBytes())
                .isLessThan(32 * 1024);
        assertThat(advice.deepest()).isEqualTo(row.id());
        assertThat(advice.smallestKb() * 1024).isGreaterThan(row.extras().otherThreadBytes() + 96 * 1024);
        assertThat(run.out()).contains("on another thread", "is proved");
    }

    @Test
    void setUpHasARow() {
        assertThat(Samples.peak(swept, HIDDEN, TestUsage.SET_UP)).isBetween(2000 * LEVEL_BYTES, 2300 * LEVEL_BYTES);
    }

    @Test
    void aTestKeepsItsThreadAndItsLocks() {
        assertThat(Samples.row(swept, HIDDEN, "keepsItsThread").extras().observed())
                .isFalse();
        assertThat(swept.tests()).allMatch(TestUsage::isOk);
    }

    @Test
    void aTestThatPassesOnceKeepsWhatWasObserved() {
        TestUsage row = Samples.row(swept, HIDDEN, "passesOnce");

        assertThat(row.extras().observed()).isTrue();
        assertThat(row.peakBytes()).isCloseTo(1000 * LEVEL_BYTES, within(1024L));
        assertThat(swept.reasons().get(row.id())).contains("repeated");
    }

    @Test
    void aFigureIsWhatTheReplaysNeed() {
        assertThat(Samples.peak(swept, HIDDEN, "drifts")).isBetween(18 * LEVEL_BYTES, 20 * LEVEL_BYTES);
    }
}
