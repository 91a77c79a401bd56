package dev.stackmark.workbench.internal.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.workbench.Cli;
import dev.stackmark.workbench.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps the reactor in {@code src/test/resources/reactor}, with the real Maven. */
@EnabledOnOs(OS.LINUX)
class MavenSweepTest {
    private static final String TILL = "till/demo.SmokeTest";

    @TempDir
    Path directory;

    @Test
    void sweepsWhatTheBuildRunsAsItRunsIt() throws IOException {
        SweepResult swept = sweep("");

        assertThat(swept.tests())
                .filteredOn(row -> !row.test().equals(TestUsage.SET_UP))
                .extracting(row ->
                        row.id() + " " + row.status().label() + (row.extras().observed() ? " observed" : ""))
                .containsExactlyInAnyOrder(
                        "stock/demo.SmokeTest findsItsService ok",
                        TILL + " hasTheBuildsSettings ok",
                        TILL + " overflowsInTheBuild ok",
                        TILL + " passesOnlyInTheBuild ok observed",
                        TILL + " fails failed");
        assertThat(directory.resolve("till/harm")).doesNotExist();

        TestUsage deep = Samples.row(swept, TILL, "overflowsInTheBuild");
        assertThat(deep.peakBytes()).isBetween(1_920_000L, 1_921_000L);
        assertThat(deep.extras().levelBytes()).isEqualTo(96);
        assertThat(swept.info().orElseThrow().advice().orElseThrow().proof()).isNotEmpty();
        assertThat(swept.info().orElseThrow().caveats())
                .singleElement()
                .asString()
                .endsWith("1 failed");
    }

    @Test
    void oneModuleIsSweptAlone() throws IOException {
        assertThat(sweep("stock").tests())
                .extracting(row -> row.id().toString())
                .containsExactlyInAnyOrder("demo.SmokeTest findsItsService", "demo.SmokeTest (set-up)");
    }

    private SweepResult sweep(String module) throws IOException {
        Assumptions.assumeTrue(Programs.find("mvn").isPresent(), "needs mvn on the PATH");
        for (Map.Entry<String, Path> file :
                FileTrees.files(Path.of("src/test/resources/reactor")).entrySet()) {
            AtomicFile.writeString(directory.resolve(file.getKey()), Files.readString(file.getValue()));
        }
        Cli run = Cli.run("junit", "--maven", directory.resolve(module), "--out", directory.resolve("out"));

        assertThat(run.status()).as(run.err()).isZero();
        return SweepFiles.read(directory.resolve("out/stack.usage"));
    }
}
