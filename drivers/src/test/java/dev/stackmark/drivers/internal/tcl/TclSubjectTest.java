package dev.stackmark.drivers.internal.tcl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.jvm.Jvm;
import dev.stackmark.drivers.internal.sweep.Sweep;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.tcl.Interpreter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps Tcl files on the bundled interpreter. */
class TclSubjectTest {
    @TempDir
    Path directory;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(directory.resolve(name), text);
    }

    private SweepResult sweep(Path... files) {
        Path interpreter = CodeSource.of(Interpreter.class);
        var build = new TclSubject.Build(
                List.of(interpreter), Path.of("/its/tclsh"), Path.of("../interpreter/src/main"), "");
        var subject = new TclSubject(Jvm.current(), build, List.of(files));
        return Sweep.run("tcl", subject, SweepOptions.DEFAULT, directory.resolve("out"), Progress.SILENT);
    }

    @Test
    void eachOutcomeHasItsStatusAndReason() throws Exception {
        SweepResult result = sweep(file("mixed.test", """
                package require tcltest 2.5
                namespace import tcltest::*
                test defines {} {proc double x {expr {2 * $x}}; incr runs} 1
                test uses {} -setup {set x 2} -body {double $x} -cleanup {unset x} -result 4
                test fails {} {double 1} 3
                test skipped {} knownBug {} {}
                test exits {} {exit 5} {}
                test prints {} -body {puts [string repeat x 100000]} -match glob -output x*
                test reads {} {list [read stdin] [interpreter]} {{} /its/tclsh}
                test nests {} {test inner {} {double 2} 4} {}
                proc wrapper {} {set local 7; test level {} {list [info level] $local} {1 7}}
                wrapper
                error "the end"
                """));
        assertThat(result.tests())
                .extracting(TestUsage::test, TestUsage::status)
                .containsExactly(
                        tuple("defines", Status.OK),
                        tuple("uses", Status.OK),
                        tuple("fails", Status.FAILED),
                        tuple("skipped", Status.SKIPPED),
                        tuple("exits", Status.CRASHED),
                        tuple("prints", Status.OK),
                        tuple("reads", Status.OK),
                        tuple("nests", Status.OK),
                        tuple("level", Status.OK),
                        tuple("(file)", Status.FAILED));
        assertThat(result.reasons())
                .containsEntry(new TestId("mixed.test", "skipped"), "constraint knownBug")
                .containsEntry(new TestId("mixed.test", "exits"), "it called exit 5")
                .containsEntry(new TestId("mixed.test", "(file)"), "the end");
        assertThat(result.traces().values())
                .isNotEmpty()
                .allMatch(trace -> !trace.toString().contains("drivers"));
    }

    @Test
    void filesSweepAlikeHoweverTheyWereSaved() throws Exception {
        String script = "test déjà {} {\n    string length \"a\nb\"\n} 3\n";
        SweepResult result = sweep(
                file("clean.test", script),
                file("windows.test", "\uFEFF" + script.replace("\n", "\r\n") + "\032junk"),
                Files.writeString(directory.resolve("latin.test"), script, ISO_8859_1));
        long need = result.tests().get(0).peakBytes();
        assertThat(result.tests())
                .hasSize(3)
                .extracting(TestUsage::test, TestUsage::status, TestUsage::peakBytes)
                .containsOnly(tuple("déjà", Status.OK, need));
    }
}
