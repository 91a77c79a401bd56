package dev.stackmark.workbench.internal.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.workbench.Cli;
import dev.stackmark.workbench.Samples;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Watches JVMs that run tests, in each framework. */
@EnabledOnOs(OS.LINUX)
class WatchTestsTest {
    private static final String JUPITER = "demo.JupiterSample";
    private static final String VINTAGE = "demo.VintageSample";
    private static final String HANDING = "demo.Suites$Handing";
    private static final Path JAVA = VariantConfig.currentJava();

    @TempDir
    static Path classes;

    @TempDir
    Path directory;

    private SweepResult seen;

    @BeforeAll
    static void compile() {
        Samples.compile(classes, "watch", "junit");
    }

    @ParameterizedTest
    @MethodSource("dev.stackmark.workbench.Samples#launchers")
    void eachTestIsChargedForItsOwnWorkOnAnyThread(Path java) {
        watch(java, "demo.Suites", HANDING, JUPITER, VINTAGE);

        assertThat(peak(HANDING, "(set-up)")).isGreaterThan(480_000);
        assertThat(peak(HANDING, "aDeepOnThePool") - peak(HANDING, "bShallowerOnThePool"))
                .isCloseTo(288_000, within(4096L));
        assertThat(peak(HANDING, "cIdle")).isLessThan(48_000);
        assertThat(peak(HANDING, "dBudgeted")).isBetween(288_000L, 320_000L);
        assertThat(peak(HANDING, "eIdle")).isLessThan(48_000);
        assertThat(peak(HANDING, "fDeeperThanEverOnThePool")).isBetween(432_000L, 448_000L);
        assertThat(peak(HANDING, "gShallowOnThePool")).isLessThan(48_000);
        assertThat(peak(JUPITER, "twoThousand") - peak(JUPITER, "thousand")).isCloseTo(96_000, within(4096L));
        assertThat(seen.tests())
                .extracting(row -> row.test() + " " + row.status().label())
                .contains(
                        "levels[2] ok",
                        "made[2] ok",
                        "inherits (Inner) ok",
                        "recurses[2] ok",
                        "fails failed",
                        "disabled skipped",
                        "assumes skipped",
                        "ignored[2] skipped",
                        "neverRuns (Broken) failed",
                        "eatsItAll unbounded");
        // The test that overflows on purpose would do so on any stack.
        assertThat(seen.info().orElseThrow().advice().orElseThrow().smallestKb())
                .isBetween(560L, 620L);
    }

    @Test
    void junit4RunsWithoutThePlatform() {
        watch(JAVA, "org.junit.runner.JUnitCore", VINTAGE);

        assertThat(peak(VINTAGE, "recurses[2]")).isGreaterThan(peak(VINTAGE, "throwsAsExpected[2]") / 2);
        assertThat(seen.tests())
                .extracting(row -> row.test() + " " + row.status().label())
                .contains("(set-up) ok", "recurses[1] ok", "throwsAsExpected[1] ok", "ignored[2] skipped");
    }

    @Test
    void testNgGetsRowsToo() {
        String ng = "demo.Suites$Ng";
        watch(JAVA, "org.testng.TestNG", "-usedefaultlisteners", "false", "-testclass", ng);

        assertThat(peak(ng, "recurses[2]") - peak(ng, "recurses[1]")).isCloseTo(96_000, within(4096L));
        assertThat(peak(ng, "(set-up)")).isGreaterThan(280_000);
        assertThat(seen.reasons().get(new TestId(ng, "fails"))).contains("no luck");
    }

    @Test
    void parallelTestsSayWhatCouldNotBeCharged() {
        String parallel = "-Djunit.jupiter.execution.parallel.";
        watch(
                JAVA,
                parallel + "enabled=true",
                parallel + "mode.default=concurrent",
                parallel + "config.strategy=fixed",
                parallel + "config.fixed.parallelism=3",
                "demo.Suites",
                "demo.Suites$Meeting");

        assertThat(seen.reasons().get(new TestId("demo.Suites$Meeting", "meets[1]")))
                .contains("ran beside it");
        assertThat(seen.info().orElseThrow().caveats())
                .singleElement()
                .asString()
                .contains("in parallel");
    }

    private void watch(Path java, String... arguments) {
        // Through a shell, to keep the frameworks' output out of this JVM's.
        Stream<Object> start = Stream.of(
                "watch",
                "--out",
                directory,
                "--mode",
                "int",
                "--",
                "sh",
                "-c",
                "\"$@\" >/dev/null 2>&1; true",
                "sh",
                java,
                "-cp",
                Samples.withLibraries(classes));
        Cli run = Cli.run(Stream.concat(start, Stream.of(arguments)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        seen = SweepFiles.read(directory.resolve("stack.usage"));
    }

    private long peak(String file, String test) {
        return Samples.peak(seen, file, test);
    }
}
