package dev.stackmark.reports;

import static dev.stackmark.reports.Fixture.not;
import static dev.stackmark.reports.Fixture.ok;
import static dev.stackmark.reports.Fixture.rows;
import static dev.stackmark.reports.Fixture.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.usage.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {

    private Fixture work;

    @BeforeEach
    void makeWorkspace(@TempDir Path root) {
        work = new Fixture(root);
    }

    private Report comparison() {
        Path before = work.sweep("baseline", ok("t1", 10_500), ok("t2", 4_200), ok("t3", 2_100), ok("gone", 1_100));
        Path after = work.sweep("stack-all", ok("t2", 5_200), ok("t1", 3_100), not("t3", Status.FAILED));
        return Reports.comparison(List.of(before, after));
    }

    @Test
    void printsTheTableOf2002WithSavingsPositive() {
        assertThat(write(comparison(), Format.TEXT)).contains("""
                        Variant    Min  Max   Avg  d/Min  d/Max  d/Avg  Tests  Compared  Left out
                        ---------  ---  ---  ----  -----  -----  -----  -----  --------  --------
                        baseline     1   10  4.25      -      -      -      4         -         -
                        stack-all    3    5  4.00     -1     +7  +3.00      2         2         2
                        """).contains("2 tests left out");
    }

    @Test
    void givesBytesWithMedianAndPercentile() {
        assertThat(rows(comparison(), "peak_bytes"))
                .containsExactly(
                        "baseline,1100,10500,4475.0,3150,10500,,,",
                        "stack-all,3100,5200,4150.0,4150,5200,-1000,7400,3200.0");
    }

    @Test
    void aSweepWithNothingMeasuredHasNoFiguresRatherThanZeros() {
        work.sweep("baseline", ok("t", 2_000));
        work.sweep("broken", not("t", Status.CRASHED));
        assertThat(rows(Reports.comparison(work.workspace.root()), "crash_kb")).endsWith("broken,,,,,,,0,0,1");
    }

    @Test
    void warnsWhenTheConditionsDiffer() {
        work.sweep("baseline", ok("t", 2_000));
        work.sweep("compiled", Fixture.environment("VM 17.0.15", "Linux amd64", "c2"), ok("t", 900));
        assertThat(write(Reports.comparison(work.workspace.root()), Format.TEXT))
                .contains("Between baseline and compiled, the mode differs (\"int\", then \"c2\").");
    }

    @Test
    void sweepsOfTheSameNameAreToldApartByTheirPaths(@TempDir Path elsewhere) {
        Path old = new Fixture(elsewhere).sweep("baseline", ok("t", 2_000));
        Path now = work.sweep("baseline", ok("t", 2_000));
        assertThat(write(Reports.comparison(List.of(old, now.getParent())), Format.TEXT))
                .contains(old.toString(), now.toString());
    }

    @Test
    void averagesComeInTheOrderOfTheLadder() {
        work.sweep("another", ok("t", 100));
        work.sweep("stack-all", ok("t", 1_100), not("u", Status.SKIPPED));
        work.sweep("stack-zero", ok("t", 2_100), ok("u", 3_100));
        assertThat(write(Reports.average(work.workspace.root()), Format.CSV)).isEqualTo("""
                variant,mean_crash_kb,mean_peak_bytes,measured,not_measured
                stack-zero,2.50,2600.0,2,0
                stack-all,1.00,1100.0,1,1
                another,0.00,100.0,1,0
                """);
    }

    @Test
    void anUnsweptWorkspaceSaysWhatToRun() {
        work.build("baseline", "", 1, Map.of());
        assertThatThrownBy(() -> Reports.average(work.workspace.root()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("stackmark sweep");
    }

    @Test
    void anUnknownTableListsTheKnownOnes() {
        assertThatThrownBy(() -> comparison().table("peaks"))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("crash_kb, peak_bytes, advice");
    }
}
