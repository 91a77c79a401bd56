package dev.stackmark.reports;

import static dev.stackmark.reports.Fixture.not;
import static dev.stackmark.reports.Fixture.ok;
import static dev.stackmark.reports.Fixture.rows;
import static dev.stackmark.reports.Fixture.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.Extras;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.intermodule.Leftovers;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class GateTest {

    private final Gate gate = new Gate();
    private Fixture work;

    @BeforeEach
    void makeWorkspace(@TempDir Path root) {
        work = new Fixture(root);
    }

    private Gate.Outcome check(TestUsage... tests) {
        work.sweep("new", tests);
        return checkAgain();
    }

    private Gate.Outcome checkAgain() {
        return gate.check(work.data("old", "stack.usage"), work.data("new", "stack.usage"), work);
    }

    @ParameterizedTest
    @CsvSource({
        "'5%,256', 1000, 1256",
        "'5%,256', 10000, 10500",
        "0, 1000, 1000",
        "512, 1000, 1512",
        "2k, 1000, 3048",
        "1 KiB, 1000, 2024",
        "7%, 100, 107",
        "2.5%, 1000, 1025"
    })
    void growthUpToTheTolerancePassesAndOneByteMoreFails(String tolerance, long before, long most) {
        work.sweep("old", ok("t", before));
        gate.tolerance(tolerance);
        assertThat(check(ok("t", most)).passed()).isTrue();
        assertThat(check(ok("t", most + 1)).passed()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-5", "five", "1.024", "1,024", "2,5%", "5%%", "99999999999999999999"})
    void refusesAToleranceThatItCannotBeSureOf(String tolerance) {
        assertThatThrownBy(() -> gate.tolerance(tolerance)).isInstanceOf(BadInputException.class);
    }

    @Test
    void namesTheWorstFirstAndListsNewAndRemovedTests() {
        work.sweep("old", ok("some", 1000), ok("much", 1000), ok("lost", 1000), ok("same", 1000), ok("gone", 8));
        Report report = check(
                        ok("some", 1500),
                        ok("much", 9000),
                        not("lost", Status.TIMEOUT),
                        ok("same", 1008),
                        ok("came", 16))
                .report();
        assertThat(rows(report, "failures"))
                .containsExactly(
                        "a.test,lost,1000,,,,\"was ok, now timeout\"",
                        "a.test,much,1000,9000,8000,800.0,grew past the tolerance",
                        "a.test,some,1000,1500,500,50.0,grew past the tolerance");
        assertThat(rows(report, "new")).containsExactly("a.test,came,ok,16");
        assertThat(rows(report, "removed")).containsExactly("a.test,gone,ok,8");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OK")
    void aTestThatIsNoLongerOkFails(Status status) {
        work.sweep("old", ok("t", 1000));
        assertThat(check(not("t", status)).passed()).isFalse();
    }

    @Test
    void newRemovedAndRepairedTestsPass() {
        work.sweep("old", ok("t", 1000), ok("gone", 1000), not("repaired", Status.FAILED));
        assertThat(check(ok("t", 500), ok("repaired", 90_000), not("came", Status.FAILED))
                        .passed())
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"UNBOUNDED", "CRASHED"})
    void aTestThatNewlyRunsAwayFailsWhetherItIsNewOrWasSkipped(Status status) {
        work.sweep("old", ok("t", 1000), not("idle", Status.SKIPPED), not("known", status));
        assertThat(rows(
                        check(ok("t", 1000), not("idle", status), not("known", status), not("came", status))
                                .report(),
                        "failures"))
                .containsExactly(
                        "a.test,idle,,,,,\"was skipped, now " + status.label() + "\"",
                        "a.test,came,,,,,\"new, and " + status.label() + "\"");
    }

    @Test
    void setUpFirstRunsAndOtherThreadsAreJudgedWithAWiderFloor() {
        work.sweep("old", hiddenDepth(2000));
        assertThat(check(hiddenDepth(2000 + 48 * 1024)).passed()).isTrue();
        assertThat(rows(check(hiddenDepth(600_000)).report(), "failures"))
                .containsExactly(
                        "a.test,(set-up),2000,600000,598000,29900.0,grew past the tolerance,observed",
                        "a.test,cached,2000,600000,598000,29900.0,its first run grew past the tolerance,",
                        "a.test,pooled,2000,600000,598000,29900.0,another thread grew past the tolerance,");
        gate.observedTolerance("1k");
        assertThat(check(hiddenDepth(4000)).passed()).isFalse();
    }

    private static TestUsage[] hiddenDepth(long bytes) {
        return new TestUsage[] {
            ok(TestUsage.SET_UP, bytes),
            ok("cached", 800).with(new Extras(bytes, 0, 0, false)),
            ok("pooled", 800).with(new Extras(900, bytes, 0, false))
        };
    }

    @Test
    void workThatMovesToAnotherThreadIsHeldToWhatItTookBefore() {
        work.sweep("old", ok("t", 200_000));
        assertThat(check(ok("t", 800).with(new Extras(0, 200_000, 0, false))).passed())
                .isTrue();
        assertThat(check(ok("t", 800).with(new Extras(0, 400_000, 0, false))).passed())
                .isFalse();
    }

    @Test
    void aReleasedBaselineHasNothingToHoldTheNewFiguresToButTheLimitHas() throws IOException {
        Fixture.asReleased(work.sweep("old", ok("cached", 800), ok("pooled", 800)));
        gate.strict();
        assertThat(check(hiddenDepth(600_000)).passed()).isTrue();
        assertThat(work.warnings).singleElement().asString().contains("no figures for first runs");
        gate.maxKb(500);
        assertThat(rows(checkAgain().report(), "failures")).hasSize(3);
    }

    @Test
    void aLimitNeedsNoBaseline() {
        Path sweep = work.sweep("new", ok("t", 4096).with(new Extras(5000, 0, 0, false)));
        assertThatThrownBy(() -> gate.check(sweep, work)).hasMessageContaining("--max-kb");
        assertThat(gate.strict().maxKb(5).check(sweep, work).passed()).isTrue();
        assertThat(gate.maxKb(4).check(sweep, work).headline())
                .isEqualTo("a.test t: its first run is over the limit of 4 KiB: needs 5000 bytes");
    }

    @Test
    void aWatchIsNotSetAgainstASweepUnlessTold() {
        work.sweep("old", Fixture.WATCHED, ok("t", 1000));
        assertThatThrownBy(() -> check(ok("t", 1000))).hasMessageContaining("--allow-different method");
        assertThat(gate.allowDifferent(Gate.Condition.METHOD)
                        .check(work.data("old", ""), work.data("new", ""), work)
                        .passed())
                .isTrue();
    }

    @Test
    void anotherWayOfSweepingIsOnlyAWarning() {
        work.sweep("old", new Environment("VM 17.0.15", "Linux amd64", "int", "", "", "frame counting"), ok("t", 1000));
        gate.strict();
        assertThat(check(ok("t", 1000)).passed()).isTrue();
        assertThat(work.warnings).singleElement().asString().contains("the method differs");
    }

    @Test
    void aToleranceThatIsGivenHoldsForAWatchAsItIs() {
        work.sweep("old", Fixture.WATCHED, ok("t", 1000));
        work.sweep("new", Fixture.WATCHED, ok("t", 9000));
        assertThat(checkAgain().passed()).isTrue();
        gate.tolerance("4k");
        assertThat(checkAgain().passed()).isFalse();
    }

    @Test
    void aWatchedRecursionHasANarrowFloorWhereFramesAreSteady() {
        FoldedTrace.Run cycle = times(100, "a.Tree.down(Tree.java)");
        work.sweep("old", Fixture.WATCHED, ok("t", 27_000));
        work.traced(
                "new", Fixture.WATCHED, ok("t", 51_000), times(5, "java.lang.ClassLoader.loadClass(ClassLoader.java)"));
        assertThat(checkAgain().passed()).isTrue();
        work.traced("new", Fixture.WATCHED, ok("t", 51_000), cycle);
        assertThat(checkAgain().passed()).isFalse();
        assertThat(checkAgain().headline()).endsWith("a.Tree.down(Tree.java) is on the stack at least 100 times");
        work.traced("new", Fixture.WATCHED, ok("t", 51_000), times(1, Leftovers.REMARK), cycle);
        assertThat(checkAgain().headline()).endsWith("a.Tree.down(Tree.java) ran at each level of a recursion");

        var mixed = new Environment("VM", "Linux amd64", "mixed", "", "", Environment.HIGH_WATER_MARK);
        work.sweep("old", mixed, ok("t", 27_000));
        work.traced("new", mixed, ok("t", 51_000), cycle);
        assertThat(checkAgain().passed()).isTrue();
    }

    @Test
    void classLoadingMayMoveToAnotherTestButNotAppear() {
        work.sweep("old", Fixture.WATCHED, ok("first", 124_000), ok("second", 9000));
        work.sweep("new", Fixture.WATCHED, ok("first", 9000), ok("second", 126_000));
        assertThat(checkAgain().passed()).isTrue();
        assertThat(work.warnings).singleElement().asString().contains("moved with the order of tests: a.test second");
        work.sweep("new", Fixture.WATCHED, ok("first", 124_000), ok("second", 126_000));
        assertThat(checkAgain().passed()).isFalse();
    }

    @Test
    void aRecursionThatGotShallowerExcusesNothing() {
        work.sweep(
                "old",
                new SweepResult(
                        List.of(ok("first", 124_000), ok("second", 9000)),
                        Optional.of(new SweepInfo(Fixture.WATCHED, 0, Optional.empty(), Optional.empty())),
                        Map.of(),
                        Map.of(ok("first", 0).id(), new FoldedTrace(List.of(times(900, "a.Tree.down"))))));
        work.sweep("new", Fixture.WATCHED, ok("first", 9000), ok("second", 126_000));
        assertThat(checkAgain().passed()).isFalse();
    }

    @Test
    void aFailureShowsTheFramesThatGrewThoughTheirLinesMoved() {
        work.traced(
                "old",
                Fixture.INTERPRETED,
                ok("t", 9600),
                times(1, "a.Leaf.one(Leaf.java:2)"),
                times(100, "a.Tree.down(Tree.java:7)"));
        work.traced(
                "new",
                Fixture.INTERPRETED,
                ok("t", 19_200),
                times(1, "a.Leaf.two(Leaf.java:3)"),
                times(200, "a.Tree.down(Tree.java:9)"));
        Gate.Outcome outcome = checkAgain();
        assertThat(rows(outcome.report(), "cause_1")).containsExactly("a.Tree.down,Tree.java:9,100,200");
        assertThat(outcome.headline()).endsWith("a.Tree.down(Tree.java:9) is on the stack 200 times, was 100");
        assertThat(Fixture.write(outcome.report(), Format.MARKDOWN))
                .contains("| a.Tree.down | Tree.java:9 | 100 | 200 |");
    }

    @Test
    void aNativeFrameThatGrewIsShownWithItsBytes() {
        work.traced(
                "old",
                Fixture.INTERPRETED,
                ok("t", 5000),
                times(100, "parse(p.c:4) [48 bytes]"),
                times(1, "main [32 bytes]"));
        work.traced(
                "new",
                Fixture.INTERPRETED,
                ok("t", 9800),
                times(100, "parse(p.c:4) [96 bytes]"),
                times(1, "main [32 bytes]"));
        assertThat(rows(checkAgain().report(), "cause_1")).containsExactly("parse,p.c:4,100,100,48,96");
    }

    @Test
    void withNoEarlierTraceAFailureShowsItsCycle() {
        work.sweep("old", ok("t", 1000));
        work.traced(
                "new",
                Fixture.INTERPRETED,
                ok("t", 19_200),
                times(100, "a.B.even(B.java:3)", "a.B.odd(B.java:4)"),
                times(1, "a.BTest.t(BTest.java:9)"));
        assertThat(rows(checkAgain().report(), "cause_1"))
                .containsExactly("a.B.even,B.java:3,100", "a.B.odd,B.java:4,100");
    }

    @Test
    void aFileThatNewlyBreaksOutsideItsTestsFails() {
        TestUsage broken = not(TestUsage.WHOLE_FILE, Status.CRASHED);
        work.sweep("old", ok("reached", 1000), ok("never reached", 1000));
        assertThat(check(ok("reached", 1000), broken).passed()).isFalse();
        work.sweep("old", ok("reached", 1000), broken);
        assertThat(checkAgain().passed()).isTrue();
    }

    @Test
    void theCeilingHoldsForNewTestsToo() {
        work.sweep("old", ok("t", 4096), not("endless", Status.UNBOUNDED));
        gate.maxKb(4);
        assertThat(check(ok("t", 4096), not("endless", Status.UNBOUNDED)).passed())
                .isTrue();
        assertThat(check(ok("t", 4097)).passed()).isFalse();
        assertThat(check(ok("t", 4096), ok("came", 4097)).passed()).isFalse();
        assertThat(check(ok("t", 4096), not("came", Status.UNBOUNDED)).passed()).isFalse();
    }

    @Test
    void sizeIsJudgedFromTheRecordsBesideTheUsageFiles() {
        work.sweep("old", ok("t", 1000));
        gate.maxSizeGrowth("1%");
        assertThatThrownBy(() -> check(ok("t", 1000))).hasMessageContaining("size.csv");
        work.build("old", "", 10_000, Map.of());
        work.build("new", "", 10_100, Map.of());
        assertThat(checkAgain().passed()).isTrue();
        work.build("new", "", 10_101, Map.of());
        assertThat(checkAgain().passed()).isFalse();
        assertThat(Fixture.write(checkAgain().report(), Format.TEXT)).contains("from 10,000 to 10,101 bytes");
    }

    @ParameterizedTest
    @CsvSource({
        "JVM, VM 25.0.3, Linux amd64, int",
        "PLATFORM, VM 17.0.15, Linux aarch64, int",
        "MODE, VM 17.0.15, Linux amd64, c1"
    })
    void refusesOtherConditionsUnlessTold(Gate.Condition condition, String jvm, String platform, String mode) {
        work.sweep("old", Fixture.environment(jvm, platform, mode), ok("t", 1000));
        assertThatThrownBy(() -> check(ok("t", 1000)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--allow-different");
        gate.allowDifferent(condition);
        assertThat(checkAgain().passed()).isTrue();
        assertThat(work.warnings).singleElement().asString().contains("differs");
    }

    @Test
    void aMissingInfoFileIsOnlyAWarning() throws IOException {
        Files.delete(work.sweep("old", ok("t", 1000)).resolveSibling("stack.info"));
        assertThat(check(ok("t", 1000)).passed()).isTrue();
        assertThat(work.warnings).singleElement().asString().contains("old has no stack.info");
    }

    @Test
    void havingNothingToCompareIsNeverAPass() {
        work.sweep("old", ok("t", 1000), not("skipped", Status.SKIPPED));
        assertThatThrownBy(() -> check(ok("other", 1000))).hasMessageContaining("no test in common");
        assertThatThrownBy(() -> check(not("skipped", Status.SKIPPED))).hasMessageContaining("no test in common");
    }

    @Test
    void junitXmlHasACaseForEachTestWithItsNameIntact() throws Exception {
        String name = "<a href=\"x\">&\n\t]]> é 😀";
        work.sweep("old", ok(name, 1000), ok("bell\u0007", 1000), not("idle", Status.SKIPPED));
        StringWriter text = new StringWriter();
        check(ok(name, 2000), ok("bell\u0007", 1000), not("idle", Status.SKIPPED))
                .writeJUnitXml(text);

        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text.toString())));
        XPath path = XPathFactory.newInstance().newXPath();
        assertThat(path.evaluate("concat(/*/@tests, /*/@failures, /*/@skipped)", xml))
                .isEqualTo("311");
        assertThat(path.evaluate("//testcase[failure]/@name", xml)).isEqualTo(name);
        assertThat(path.evaluate("//failure/@message", xml)).endsWith("needs 2000 bytes, was 1000");
        assertThat(path.evaluate("//testcase[not(*)]/@name", xml)).isEqualTo("\"bell\\u0007\"");
    }
}
