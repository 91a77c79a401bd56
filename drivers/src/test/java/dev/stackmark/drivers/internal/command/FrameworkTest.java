package dev.stackmark.drivers.internal.command;

import static dev.stackmark.drivers.internal.natives.NativeSubjects.assumeInstalled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.internal.natives.NativeSubjects;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FrameworkTest extends CommandSweeps {
    @BeforeEach
    void assumeTraceable() {
        NativeSubjects.assumeTraceable(programs);
    }

    private void assertMisspellingIsRefused(String settings, String typed, String meant) {
        assertThatThrownBy(() -> sweepOf(settings + "tests = " + typed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("cdrive.cfg: line", "matches no test", "did you mean " + meant);
    }

    @Test
    void googleTestListsItsOwn() {
        assumeInstalled("c++");
        assumeTrue(Files.exists(Path.of("/usr/include/gtest")), "GoogleTest is not installed");
        write("src/suite/suite.cc", """
                #include <gtest/gtest.h>
                #include <string.h>
                struct Sizes : testing::TestWithParam<int> {};
                TEST_P(Sizes, Fills) { memset(alloca(GetParam()), 1, GetParam()); }
                INSTANTIATE_TEST_SUITE_P(All, Sizes, testing::Values(90000));
                TEST(Plain, Fails) { FAIL(); }
                TEST(Plain, Skips) { GTEST_SKIP(); }
                TEST(Plain, DISABLED_Never) {}
                """);
        String build =
                "sources = suite\nbuild = c++ -o \"$INSTALL/suite\" \"$SOURCES/suite.cc\" -lgtest_main -lgtest -pthread\n";
        SweepResult result = sweepOf(build + "run = suite\nframework = googletest");
        assertThat(result.tests())
                .extracting(TestUsage::test, TestUsage::status)
                .containsExactly(
                        tuple("Plain.Fails", Status.FAILED),
                        tuple("Plain.Skips", Status.SKIPPED),
                        tuple("Plain.DISABLED_Never", Status.SKIPPED),
                        tuple("All/Sizes.Fills/0", Status.OK));
        assertThat(result.tests().get(3).peakBytes()).isBetween(90_000L, 96_000L);
        String filtered = build + "run = suite --gtest_filter=$TEST\n";
        assertThat(sweepOf(filtered + "tests = *Skips").tests())
                .extracting(TestUsage::status)
                .containsExactly(Status.SKIPPED);
        assertMisspellingIsRefused(filtered, "Plain.Skps", "Plain.Skips");
    }

    @Test
    void ctestListsItsOwnAndIsNotMeasuredItself() {
        assumeInstalled("ctest");
        write("build/v/CTestTestfile.cmake", """
                add_test("a+b" "%1$s" main 20)
                add_test("a+b, deeper" "%1$s" main 40)
                add_test(skips "%1$s" exit 77)
                set_tests_properties(skips PROPERTIES SKIP_RETURN_CODE 77)
                add_test(disabled "%1$s" exit 0)
                set_tests_properties(disabled PROPERTIES DISABLED TRUE)
                """.formatted(subject("cc")));
        String run = "run = ctest --test-dir '"
                + workspace.variant("brackets-O0").buildDir().resolveSibling("v") + "' -R $TEST\n";
        SweepResult result = sweepOf(run);
        assertThat(result.tests())
                .extracting(TestUsage::test, TestUsage::status)
                .containsExactly(
                        tuple("a+b", Status.OK),
                        tuple("a+b, deeper", Status.OK),
                        tuple("skips", Status.SKIPPED),
                        tuple("disabled", Status.SKIPPED));
        assertThat(result.tests().get(0).crashKb()).isBetween(20L, 26L);
        assertThat(result.tests().get(1).crashKb()).isBetween(40L, 46L);
        assertMisspellingIsRefused(run, "skipz", "skips");
    }

    @Test
    void rustListsItsOwnAndItsTestThreadsAreMeasured() {
        assumeInstalled("rustc");
        write("src/suite/lib.rs", """
                fn down(left: u32) -> u8 {
                    let buffer = [1u8; 1000];
                    if left == 0 { 0 } else { down(left - 1) ^ buffer[left as usize % 1000] }
                }
                #[test] fn deep() { down(500); }
                #[test] fn deeper_than_the_default() { down(3000); }
                #[test] #[ignore] fn ignored() {}
                """);
        String settings =
                "sources = suite\nbuild = rustc --test -o \"$INSTALL/suite\" \"$SOURCES/lib.rs\"\nrun = suite $TEST\n";
        SweepResult result = sweepOf(settings);
        assertThat(result.tests()).extracting(TestUsage::status).containsExactly(Status.OK, Status.OK, Status.SKIPPED);
        assertThat(result.tests().get(0).peakBytes()).isBetween(500_000L, 600_000L);
        assertThat(result.reasons().get(result.tests().get(0).id())).contains("thread deep of suite");
        assertThat(result.info().orElseThrow().caveats()).anyMatch(note -> note.contains("RUST_MIN_STACK="));
        assertMisspellingIsRefused(settings, "deap", "deep");
    }
}
