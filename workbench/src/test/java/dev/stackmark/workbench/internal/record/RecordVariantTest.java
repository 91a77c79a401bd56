package dev.stackmark.workbench.internal.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.CsvInput;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.workbench.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recorder on a real build of the interpreter. */
class RecordVariantTest {
    @TempDir
    static Path work;

    private static Variant baseline;

    @BeforeAll
    static void build() {
        assertThat(Cli.run("init", "--work", work).status()).isZero();
        assertThat(Cli.run("compile", "baseline", "--work", work).status()).isZero();
        baseline = new Workspace(work).variant("baseline");
    }

    @Test
    void theDeepestStackAgreesWithTheSweep() throws IOException {
        Path test = Files.writeString(work.resolve("deep.test"), """
                proc descend n { if {$n > 0} { descend [expr {$n - 1}] } }
                test deep-1 {} { descend 900 } {}
                """);

        assertThat(Cli.run("record", "baseline", test, "--work", work).status()).isZero();
        assertThat(Cli.run("sweep", "baseline", "--tests", test, "--work", work).status())
                .isZero();

        var recorded = new AtomicLong();
        Path deepest = FrameLog.deepestFile(baseline.dataDir().resolve("frames.log"));
        CsvInput.read(
                deepest,
                List.of("bytes"),
                row -> recorded.addAndGet(row.get("bytes").count()));
        long swept = SweepFiles.read(baseline.usageFile()).tests().get(0).peakBytes();
        assertThat(recorded.get()).isCloseTo(swept, withinPercentage(5));
    }

    @Test
    void theBundledSuiteRunsTheSameInstrumented() throws IOException {
        Path instrumented = Files.copy(baseline.jar(), work.resolve("instrumented.jar"));

        assertThat(Cli.run("instrument", instrumented).status()).isZero();

        assertThat(Cli.run("instrument", "--check", instrumented).out()).startsWith("every mark reaches its pop");
        assertThat(suiteTotals(instrumented)).isNotEmpty().isEqualTo(suiteTotals(baseline.jar()));
    }

    @Test
    void aBuildWithTheRecorderFlagLogsByItselfAndItsSweepSaysSo() throws IOException, InterruptedException {
        AtomicFile.writeString(
                work.resolve("build/marked/cdrive.cfg"), "flags = -DTCL_RECORD_STACK_SIZES -DTCL_MINIMAL\n");
        Path first = Files.writeString(work.resolve("first.test"), "test first-1 {} {list a} a\n");
        Path second = Files.writeString(work.resolve("second.test"), "test second-1 {} {list b} b\n");

        Cli sweep = Cli.run("sweep", "marked", "--tests", first, second, "--work", work);

        assertThat(sweep.out()).as(sweep.err()).startsWith("marked: 2 ok");
        assertThat(sweep.err()).contains("marked is instrumented");
        Path log = work.resolve("own.log");
        Path script = Files.writeString(work.resolve("own.tcl"), "set a 1\n");
        var tclsh =
                new ProcessBuilder(new Workspace(work).variant("marked").tclsh().toString(), script.toString());
        tclsh.environment().put("STACKMARK_LOG", log.toString());
        assertThat(tclsh.start().waitFor()).isZero();
        assertThat(log).content().contains("dev.stackmark.tcl.Shell.main(String[])");
    }

    @Test
    void anUnknownVariantOrScriptIsOneLine() {
        assertThat(Cli.run("record", "baselin", "pom.xml", "--work", work))
                .matches(run -> run.status() == 2 && run.err().contains("did you mean baseline?"));
        assertThat(Cli.run("record", "baseline", "missing.tcl", "--work", work))
                .matches(run -> run.status() == 2 && run.err().contains("missing.tcl: no such file"));
    }

    /** The summary line of each file, from one run of them all. */
    private static List<String> suiteTotals(Path jar) throws IOException {
        String script = FileTrees.children(baseline.testsDir()).stream()
                .filter(file -> file.toString().endsWith(".test"))
                .map(file -> "source {" + file + "}\n")
                .collect(Collectors.joining());
        Path directory = Files.createTempDirectory(work, "run");
        Files.writeString(directory.resolve("all.tcl"), script);
        String java = VariantConfig.currentJava().toString();
        Process process = new ProcessBuilder(
                        java, "-Xss8m", "-cp", jar.toString(), "dev.stackmark.tcl.Shell", "all.tcl")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(output).doesNotContain("stackmark:");
        return output.lines().filter(line -> line.contains("\tTotal\t")).toList();
    }
}
