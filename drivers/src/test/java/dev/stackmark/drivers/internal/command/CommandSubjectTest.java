package dev.stackmark.drivers.internal.command;

import static dev.stackmark.drivers.internal.natives.NativeSubjects.LEVEL_BYTES;
import static dev.stackmark.drivers.internal.natives.NativeSubjects.assumeInstalled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps the native examples of the manual, and programs that go wrong. */
class CommandSubjectTest extends CommandSweeps {
    private int statusOn(long limitKb, String command) throws IOException, InterruptedException {
        return new ProcessBuilder("env", "-i", "sh", "-c", "ulimit -c 0; ulimit -s " + limitKb + "; exec " + command)
                .directory(workspace.install().toFile())
                .start()
                .waitFor();
    }

    @Test
    void theCExampleNeedsMoreAsItsInputNestsAndTheAdviceHolds() throws Exception {
        assumeInstalled("cc");
        SweepResult plain = sweep("brackets-O0");
        assertThat(plain.tests())
                .hasSize(3)
                .allMatch(TestUsage::isOk)
                .extracting(TestUsage::crashKb)
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(sweep("brackets-O2").tests()).allMatch(TestUsage::isOk).isNotEqualTo(plain.tests());
        var advice = plain.info().orElseThrow().advice().orElseThrow();
        assertThat(statusOn(advice.suggestedKb(), "brackets-O0/brackets 10000")).isZero();
        assertThat(statusOn(advice.smallestKb() - 16, "brackets-O0/brackets 10000"))
                .isEqualTo(139);
    }

    @Test
    void theTclshExampleIsSweptTestByTest() {
        assumeInstalled("tclsh8.6");
        List<TestUsage> tests = sweep("system-tclsh").tests();
        assertThat(tests)
                .allMatch(TestUsage::isOk)
                .extracting(TestUsage::test)
                .containsExactly("depth-1", "depth-2", "depth-3", "depth-4");
        assertThat(tests.get(2).crashKb()).isGreaterThan(tests.get(1).crashKb());
    }

    @Test
    void tcltestVerdictsAndOddNamesComeThrough() {
        assumeInstalled("tclsh8.6");
        Path file = write("odd.test", """
                package require tcltest
                tcltest::test fails {} {} wrong
                tcltest::test exits {} {exit 4} {}
                tcltest::test skipped {} knownBug {} {}
                tcltest::test {f* [a] "b"} {} {} {}
                """);
        assertThat(sweep("system-tclsh", file).tests())
                .extracting(TestUsage::test, TestUsage::status)
                .containsExactly(
                        tuple("fails", Status.FAILED),
                        tuple("exits", Status.CRASHED),
                        tuple("skipped", Status.SKIPPED),
                        tuple("f* [a] \"b\"", Status.OK));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "method = ulimit"})
    void anOverflowIsToldFromOtherEnds(String method) {
        assumeInstalled("cc");
        write("src/ends/ends.c", """
                int forever(int n) { return forever(n + 1) + 1; }
                int main(int argc, char **argv) {
                    switch (argv[1][0]) {
                        case 'f': return 130;
                        case 'w': return *(volatile int *) 0;
                        case 'r': return forever(0);
                        default: return 0;
                    }
                }
                """);
        write("build/ends/cdrive.cfg", """
                kind = command
                sources = ends
                build = cc -O0 -o "$INSTALL/ends" "$SOURCES/ends.c"
                run = ends ${TEST}
                tests = passes fails "wild pointer" runaway
                """ + method);
        assertThat(sweep("ends").tests())
                .extracting(TestUsage::status)
                .containsExactly(Status.OK, Status.FAILED, Status.CRASHED, Status.UNBOUNDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "method = ulimit"})
    void anOverflowBehindAWrapperIsAnOverflow(String method) {
        SweepResult result = sweepOf("run = sh -c '\"$0\" main 400 || exit 1' '" + subject("cc") + "'\n" + method);
        assertThat(result.tests().get(0).peakBytes()).isBetween(400 * LEVEL_BYTES, 420 * LEVEL_BYTES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "method = ulimit"})
    void aTinyStaticProgramIsMeasured(String method) {
        assertThat(sweepOf("run = '" + subject("musl-gcc -static") + "' exit 0\n" + method)
                        .tests())
                .allMatch(TestUsage::isOk);
    }

    @Test
    void aProgramThatChangedOutOfSightIsMeasuredAgain() {
        String run = "run = sh " + "'" + workspace.root().resolve("test.sh") + "'";
        write("test.sh", "exec '" + subject("cc") + "' main 100");
        long before = sweepOf(run).tests().get(0).peakBytes();
        write("test.sh", "exec '" + subject("cc") + "' main 200");
        assertThat(sweepOf(run).tests().get(0).peakBytes()).isGreaterThan(before + 90 * LEVEL_BYTES);
    }

    @Test
    void testsThatLieAmongTheSourcesAreSuggested() {
        assertThatThrownBy(() -> sweepOf("sources = tcl-samples\nrun = cat $FILE\ntests = depth.test"))
                .hasMessageContainingAll("line 4", "did you mean $SOURCES/depth.test?");
    }

    @Test
    void aMissingProgramNamesItsLine() {
        write("build/none/cdrive.cfg", "kind = command\nrun = no-such-program\n");
        assertThatThrownBy(() -> sweep("none"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 2", "is not a program");
    }
}
