package dev.stackmark.reports;

import static dev.stackmark.reports.Fixture.ok;
import static dev.stackmark.reports.Fixture.rows;
import static dev.stackmark.reports.Fixture.times;
import static dev.stackmark.reports.Fixture.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.Extras;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every report says about where its figures come from, and what follows from them. */
class ProvenanceTest {
    private Fixture work;

    @BeforeEach
    void makeWorkspace(@TempDir Path root) {
        work = new Fixture(root);
    }

    private static SweepInfo advised(Environment environment, String proof, String... caveats) {
        var advice = new Advice(136, 256, new TestId("a.test", "t"), proof);
        return new SweepInfo(environment, 100_000, Optional.of(advice), Optional.empty(), List.of(caveats));
    }

    @Test
    void everyReportGivesTheBasisTheProofAndTheCaveats() {
        Path sweep = work.sweep(
                "only",
                advised(Fixture.INTERPRETED, "", "2 tests timed out"),
                ok("t", 1000),
                ok("once", 900).with(new Extras(0, 0, 0, true)));
        Path root = work.workspace.root();
        assertThat(List.of(
                        Reports.average(root),
                        Reports.comparison(root),
                        Site.of(root).overview(),
                        new Gate().check(sweep, sweep, work).report()))
                .allSatisfy(report -> {
                    assertThat(rows(report, "advice"))
                            .singleElement()
                            .asString()
                            .endsWith(",replayed; 1 row observed,'-Xss256k,unproved");
                    assertThat(write(report, Format.TEXT)).contains("2 tests timed out.");
                });
    }

    @Test
    void aWatchIsObservedAndItsProofIsShown() {
        Path watch = work.sweep("run", advised(Fixture.WATCHED, "3 runs passed"), ok("t", 1000));
        assertThat(rows(Reports.comparison(List.of(watch)), "advice"))
                .containsExactly("run,observed,'-Xss256k,proved: 3 runs passed");
    }

    @Test
    void theDeepestTestIsTheWorstInAnyRun() throws IOException {
        Path sweep = work.sweep("suite", ok("warm", 9000), ok("cached", 800).with(new Extras(614_400, 0, 0, false)));
        Path index = Site.ofResults(List.of(sweep)).write(work.workspace.report(), work);
        assertThat(Jsoup.parse(index).select("h1").text()).isEqualTo("suite needs at most 600 KiB of stack");
        assertThat(Jsoup.parse(index).select("nav a").eachText())
                .containsExactly("Overview", "Deepest", "All tests", "Not measured");
        assertThat(Jsoup.parse(index.resolveSibling("deepest.html"))
                        .selectFirst("summary")
                        .text())
                .startsWith("cached 800 bytes · its first run needed 614,400");
        assertThat(rows(Reports.comparison(List.of(sweep)), "worst_bytes"))
                .singleElement()
                .asString()
                .startsWith("suite,9000,614400,");
    }

    /** Of 1,024 or 2,040 KiB, 100,000 bytes are overhead and 4,000 the test's own. */
    @ParameterizedTest
    @CsvSource({"Linux amd64, '1024,9839'", "Linux aarch64, '2040,20676'"})
    void aRecursionShowsTheLevelsThatFit(String platform, String fit) {
        Path sweep = work.traced(
                "v",
                Fixture.environment("VM", platform, "int"),
                ok("t", 100_000).with(new Extras(0, 0, 96, false)),
                times(1000, "a.B.down(B.java:3)"));
        assertThat(rows(Reports.comparison(List.of(sweep)), "recursion")).containsExactly("v,a.test,t,96,1000," + fit);
    }

    @Test
    void aNativeTraceShowsTheBytesOfItsFrames() {
        work.traced(
                "v",
                Fixture.INTERPRETED,
                ok("t", 5000),
                times(1, "memcpy", "leaf(l.c:2)"),
                times(100, "parse(p.c:12) [48 bytes]"),
                times(1, "run(int) [32 bytes]"));
        assertThat(rows(Site.of(work.workspace.root()).overview(), "trace_v_1"))
                .containsExactly(
                        "0,1,memcpy,,",
                        "0,1,leaf,l.c:2,",
                        "48,100,parse,p.c:12,\"this frame × 100, 48 bytes a level\"",
                        "32,1,run(int),,");
    }
}
