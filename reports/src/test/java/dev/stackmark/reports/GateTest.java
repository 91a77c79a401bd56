package dev.stackmark.reports;

import static dev.stackmark.reports.Fixture.not;
import static dev.stackmark.reports.Fixture.ok;
import static dev.stackmark.reports.Fixture.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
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
