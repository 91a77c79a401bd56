package dev.stackmark.workbench.internal.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.workbench.Cli;
import dev.stackmark.workbench.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps the samples in {@code src/test/resources/junit}, whose class path has no JUnit on it. */
class JunitCommandTest {
    private static final String JUPITER = "demo.JupiterSample";
    private static final String VINTAGE = "demo.VintageSample";

    @TempDir
    static Path directory;

    private static Path classes;
    private static SweepResult swept;

    @BeforeAll
    static void sweep() {
        classes = Samples.compile(directory.resolve("my classes"), "junit");

        Cli run = Cli.run(
                "junit", "--class-path", classes, "--exclude-tag", "slow | hidden", "--out", directory.resolve("out"));

        assertThat(run.status()).as(run.err()).isZero();
        swept = SweepFiles.read(directory.resolve("out/stack.usage"));
    }

    @Test
    void aThousandLevelsCostTheSameInEveryKindOfTest() {
        long thousand = peak(JUPITER, "twoThousand") - peak(JUPITER, "thousand");

        assertThat(peak(JUPITER, "thousand")).as("harness excluded").isCloseTo(thousand, within(300L));
        assertThat(peak(JUPITER, "empty")).isLessThan(200);
        assertThat(peak(JUPITER, "levels[2]") - peak(JUPITER, "levels[1]")).isEqualTo(thousand / 10);
        assertThat(peak(JUPITER, "made[2]") - peak(JUPITER, "made[1]")).isEqualTo(thousand / 10);
        assertThat(peak(VINTAGE, "recurses[2]") - peak(VINTAGE, "recurses[1]")).isEqualTo(thousand / 2);
        assertThat(peak(JUPITER, "inherits (Inner)")).as("set-up counts").isGreaterThan(thousand * 3 / 10);
    }

    @ParameterizedTest
    @CsvSource({
        JUPITER + ", fails, FAILED, expected: <1> but was: <2>",
        JUPITER + ", disabled, SKIPPED, not today",
        JUPITER + ", assumes, SKIPPED, Assumption failed",
        JUPITER + ", eatsItAll, UNBOUNDED, ceiling",
        JUPITER + ", delegates, OK, ''",
        JUPITER + ", neverRuns (Broken), FAILED, no database",
        JUPITER + ", seesNoneOfOurLibraries, OK, ''",
        VINTAGE + ", throwsAsExpected[1], OK, ''",
        VINTAGE + ", ignored[2], SKIPPED, ''"
    })
    void eachTestGetsItsStatusAndReason(String file, String test, Status status, String reason) {
        assertThat(usage(file, test).status()).isEqualTo(status);
        String given = swept.reasons().getOrDefault(new TestId(file, test), "");
        assertThat(given).contains(reason);
        assertThat(given.isEmpty()).isEqualTo(reason.isEmpty());
    }

    @Test
    void aRecursionHasItsBytesALevel() {
        assertThat(usage(JUPITER, "twoThousand").extras().levelBytes()).isEqualTo(96);
        assertThat(usage(JUPITER, "empty").extras().levelBytes()).isZero();
    }

    @Test
    void leavesOutExcludedTags() {
        assertThat(swept.tests()).extracting(TestUsage::test).doesNotContain("tagged");
    }

    @Test
    void keepsTheFoldedTraceOfTheDeepestTest() {
        assertThat(swept.traces().get(new TestId(JUPITER, "twoThousand")).toString())
                .matches("\\d+ times:\n +at demo.JupiterSample.f\\(.*\\)\nat demo.JupiterSample.twoThousand\\(.*\\)");
    }

    @Test
    void theAdviceHoldsOnARealJvm() throws IOException {
        long kb = swept.info().orElseThrow().advice().orElseThrow().smallestKb();

        assertThat(passedOn(kb)).isEqualTo("1");
        assertThat(passedOn(kb - 16)).isEqualTo("0");
    }

    @Test
    void aVariantMayBeASuite() throws IOException {
        Path work = directory.resolve("work");
        Files.writeString(
                Files.createDirectories(work.resolve("build/mine")).resolve("cdrive.cfg"),
                "kind = junit\nclass_path = ../../../my classes\nselect_package = demo\ninclude_pattern = .*Vintage.*\n");

        Cli run = Cli.run("sweep", "mine", "--work", work);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(SweepFiles.read(work.resolve("data/mine/stack.usage")).tests())
                // What a thread is seen to do beside a test depends on timing.
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("extras.otherThreadBytes")
                .isEqualTo(swept.tests().stream()
                        .filter(test -> test.file().equals(VINTAGE))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "--select-class, demo.JupiterSampel, did you mean demo.JupiterSample?",
        "--select-package, org.nowhere, there is no package",
        "--include-pattern, *Test, is no regular expression",
        "--include-tag, a &, is no tag expression",
        "--class-path, missing.jar, no such file",
        "--maven, ., either --class-path or --maven"
    })
    void badInputIsOneLine(String option, String value, String message) {
        Cli run = Cli.run("junit", "--class-path", classes, "--out", directory.resolve("unused"), option, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(message);
    }

    private static String passedOn(long kb) throws IOException {
        String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
        String java = VariantConfig.currentJava().toString();
        Process process = new ProcessBuilder(
                        java, "-Xint", "-Xss" + kb + "k", "-cp", classPath, "demo.Main", JUPITER + "#twoThousand")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static long peak(String file, String test) {
        return Samples.peak(swept, file, test);
    }

    private static TestUsage usage(String file, String test) {
        return Samples.row(swept, file, test);
    }
}
