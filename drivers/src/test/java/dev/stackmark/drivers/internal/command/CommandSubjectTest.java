package dev.stackmark.drivers.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.sweep.Sweep;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.text.TextInput;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps the native examples of the manual, and programs that go wrong. */
@EnabledOnOs(OS.LINUX)
class CommandSubjectTest {
    private static final Path EXAMPLES = Path.of("../docs/examples/native");

    private Workspace workspace;

    @BeforeEach
    void copyExamples(@TempDir Path directory) {
        workspace = new Workspace(directory.resolve("a work dir"));
        FileTrees.files(EXAMPLES).forEach((name, file) -> write(name, TextInput.read(file)));
    }

    private Path write(String name, String text) {
        Path file = workspace.root().resolve(name);
        AtomicFile.writeString(file, text);
        return file;
    }

    private SweepResult sweep(String name, Path... tests) {
        Variant variant = workspace.variant(name);
        new VariantBuilder(Progress.SILENT).buildStale(List.of(variant));
        var subject = new CommandSubject(variant, List.of(tests));
        return Sweep.run(name, subject, SweepOptions.DEFAULT, variant.dataDir(), Progress.SILENT);
    }

    private static void assumeInstalled(String program) {
        assumeTrue(Programs.find(program).isPresent(), program + " is not installed");
    }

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

    @Test
    void anOverflowIsToldFromOtherEnds() {
        assumeInstalled("cc");
        write("src/ends/ends.c", """
                int forever(int n) { return forever(n + 1) + 1; }
                int main(int argc, char **argv) {
                    switch (argv[1][0]) {
                        case 'f': return 3;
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
                """);
        assertThat(sweep("ends").tests())
                .extracting(TestUsage::status)
                .containsExactly(Status.OK, Status.FAILED, Status.CRASHED, Status.UNBOUNDED);
    }

    @Test
    void aMissingProgramNamesItsLine() {
        write("build/none/cdrive.cfg", "kind = command\nrun = no-such-program\n");
        assertThatThrownBy(() -> sweep("none"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 2", "is not a program");
    }
}
