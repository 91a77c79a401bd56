package dev.stackmark.workbench.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.workbench.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps two real builds: the baseline, and one with heap frames and every optional feature cut. */
class SweepCommandsTest {
    @TempDir
    static Path directory;

    private static Workspace workspace;
    private static Path tests;
    private static Cli sweep;
    private static Map<String, SweepResult> results;

    @BeforeAll
    static void buildAndSweep() throws IOException {
        workspace = new Workspace(directory.resolve("a work dir"));
        tests = Files.writeString(directory.resolve("down.test"), """
                package require tcltest
                namespace import tcltest::*
                proc down {n} {
                    if {$n == 0} {return 0}
                    expr {[down [expr {$n - 1}]] + 1}
                }
                down 1
                foreach depth {10 100 300} {
                    test down-$depth {} "down $depth" $depth
                }
                test swallowed {} {catch {down 200}; list} {}
                cleanupTests
                """);
        run("init");
        Files.writeString(
                Files.createDirectory(workspace.build().resolve("cut")).resolve(VariantConfig.FILE_NAME),
                "sources = tcl\nflags = -O -DTCL_NRE -DTCL_MINIMAL\n");
        sweep = run("sweep", "baseline", "cut", "--tests", tests);
        assertThat(sweep.status()).as(sweep.err()).isZero();
        results = Stream.of("baseline", "cut")
                .collect(Collectors.toMap(
                        name -> name,
                        name -> SweepFiles.read(workspace.variant(name).usageFile())));
    }

    private static Cli run(Object... words) {
        return Cli.run(Stream.concat(Stream.of(words), Stream.of("--work", workspace.root()))
                .toArray());
    }

    private static SweepResult result(String variant) {
        return results.get(variant);
    }

    private static List<Long> peaks(String variant) {
        assertThat(result(variant).tests()).hasSize(4).allMatch(TestUsage::isOk);
        return result(variant).tests().stream().map(TestUsage::peakBytes).toList();
    }

    @Test
    void recursionCostsStackOnlyWithoutHeapFrames() {
        List<Long> nested = peaks("baseline");
        long perCall = (nested.get(1) - nested.get(0)) / 90;
        assertThat(perCall).isGreaterThan(100);
        assertThat(nested.get(2) - nested.get(1)).isEqualTo(200 * perCall);
        // Not to the byte: a larger number is allocated where a small one is cached.
        assertThat(peaks("cut").subList(0, 3))
                .allMatch(peak -> Math.abs(peak - peaks("cut").get(0)) < 512);
    }

    @Test
    void anOverflowCountsEvenWhenItIsCaught() {
        assertThat(peaks("baseline").get(3))
                .isBetween(peaks("baseline").get(1), peaks("baseline").get(2));
    }

    @Test
    void anOverflowCountsEvenWhenTheTestThenHangs() throws IOException {
        Path waiting = Files.writeString(directory.resolve("wait.test"), """
                proc down n {if {$n > 0} {down [expr {$n - 1}]}}
                test wait-1 {} {
                    set keepAlive [after 600000 {}]
                    after 0 {down 100; set done yes}
                    vwait done
                    after cancel $keepAlive
                } {}
                """);

        Cli series = run("series", "baseline", waiting, "wait-1");

        assertThat(series.out()).as(series.err()).containsPattern("overflow\\ncrash_kb \\d\\d");
    }

    @Test
    void aSeriesFindsTheSameCrashSize() {
        long crashKb = result("baseline").tests().get(1).crashKb();
        assertThat(run("stacktest.series", "baseline", tests, "down-100").out())
                .endsWith(crashKb + " KiB  overflow\ncrash_kb " + crashKb + "\n");
    }

    @Test
    void theAdviceHoldsOnARealJvm() throws Exception {
        Advice advice = result("baseline").info().orElseThrow().advice().orElseThrow();
        assertThat(sweep.out()).contains("smallest -Xss" + advice.smallestKb() + "k", "set by down.test down-300");
        assertThat(shellOutput(advice.smallestKb())).contains("down-300 PASSED");
        assertThat(shellOutput(advice.smallestKb() - 16)).contains("down-300  FAILED");
    }

    private static String shellOutput(long stackKb) throws IOException {
        Variant variant = workspace.variant("baseline");
        Process shell = new ProcessBuilder(
                        VariantConfig.currentJava().toString(),
                        "-Xint",
                        "-Xss" + stackKb + "k",
                        "-cp",
                        variant.jar().toString(),
                        "dev.stackmark.tcl.Shell",
                        tests.toString(),
                        "-verbose",
                        "pass")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        return String.join("\n", shell.inputReader().lines().toList());
    }

    @Test
    void mergeWritesTheWholeFromItsShards() throws IOException {
        Path usage = workspace.variant("cut").usageFile();
        run("sweep", "cut", "--tests", tests);
        String whole = Files.readString(usage);
        run("sweep", "cut", "--tests", tests, "--shard", "1/1");
        assertThat(Cli.run("merge", usage).out()).isEqualTo(whole);
        assertThat(Cli.run("merge", usage, "-o", directory.resolve("all.usage")).status())
                .isZero();
        assertThat(directory.resolve("all.usage")).hasContent(whole);
        assertThat(directory.resolve("all.info")).content().doesNotContain("shard");
    }

    @Test
    void filesThatRunNoTestFailTheSweep() throws IOException {
        Path broken = Files.writeString(directory.resolve("broken.test"), "error {no library}");
        Path usage = workspace.variant("cut").usageFile();
        Cli cli = run("sweep", "cut", "--tests", broken);
        assertThat(cli.status()).isEqualTo(3);
        assertThat(cli.err()).contains("broken.test did not run to its end: no library");
        assertThat(usage).content().contains("broken.test,(file),failed,,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep nonesuch|unknown variant",
                "sweep cut --tests missing.test|missing.test: no such file",
                "sweep cut --shard 3/2|is not I/N",
                "sweep cut --step 2|need --strategy linear",
                "sweep cut --timeout 0|--timeout must be",
                "series cut missing.test a|missing.test: no such file",
                "series cut FILE down-11|has no test \"down-11\"; did you mean down-10?"
            })
    void badInputGetsOneLine(String command, String message) {
        Cli cli = run(Stream.of(command.split(" "))
                .map(word -> word.equals("FILE") ? tests : word)
                .toArray());
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err().lines()).singleElement().asString().contains(message);
    }
}
