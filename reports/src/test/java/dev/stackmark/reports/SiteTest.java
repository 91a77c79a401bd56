package dev.stackmark.reports;

import static dev.stackmark.reports.Fixture.not;
import static dev.stackmark.reports.Fixture.ok;
import static dev.stackmark.reports.Fixture.rows;
import static dev.stackmark.reports.Fixture.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteTest {

    @TempDir
    Path root;

    @Test
    void aVariantCannotWinBySkippingTheDeepTests() {
        Fixture work = new Fixture(root);
        work.sweep("honest", ok("shallow", 1000), ok("deep", 9000));
        work.sweep("shirker", ok("shallow", 2000), not("deep", Status.SKIPPED));
        assertThat(write(Site.of(work.workspace.root()).overview(), Format.TEXT))
                .startsWith("honest needs the least stack");
    }

    @Test
    void lossesCanBeFoundAgainstAnEarlierSweep(@TempDir Path earlierRoot) {
        Fixture earlier = new Fixture(earlierRoot);
        earlier.sweep("only", ok("grew", 1000), ok("shrank", 5000), ok("same", 1000));
        Fixture work = new Fixture(root);
        work.sweep("only", ok("grew", 3000), ok("shrank", 1000), ok("same", 1008));
        Report overview =
                Site.of(work.workspace.root(), earlier.workspace.data()).overview();
        assertThat(rows(overview, "losses")).containsExactly("a.test,grew,earlier only,only,1000,3000,2000,200.0,ok");
        assertThat(rows(overview, "gains")).containsExactly("a.test,shrank,earlier only,only,5000,1000,-4000,-80.0");
    }

    @Test
    void speedStandsBesideStackAndSize() {
        Report overview = Site.of(SampleSite.create(root, 10).workspace.root()).overview();
        var baseline =
                Fixture.tables(overview).getAsJsonArray("variants").get(0).getAsJsonObject();
        assertThat(baseline.get("deepest_test_kib").getAsString()).isEqualTo("196.1");
        assertThat(baseline.get("size_kib").getAsString()).isEqualTo("900");
        assertThat(baseline.get("relative_time").getAsString()).isEqualTo("0.50");
    }

    @Test
    void aWorkspaceWithoutFiguresStillGetsEveryPage() throws IOException {
        Fixture work = new Fixture(root);
        work.build("baseline", "", 1000, Map.of("a.B", 10));
        work.sweep("broken", not("t", Status.CRASHED));
        Path index = Site.of(work.workspace.root()).write(work.workspace.report(), work);
        var page = Jsoup.parse(index);
        assertThat(page.select("h1").text()).isEqualTo("No test has been measured yet");
        assertThat(page.select("nav a").eachAttr("href"))
                .hasSize(8)
                .allSatisfy(target ->
                        assertThat(index.resolveSibling(target)).content().doesNotContain(">NaN"));
    }

    @Test
    void isTheSameInEveryLocaleAndAfterEveryStart() throws Exception {
        Workspace workspace = SampleSite.create(root, 600).workspace;
        Path here = Site.of(workspace.root())
                .write(root.resolve("here"), Progress.SILENT)
                .getParent();
        writeInAnotherJvm(
                "-Duser.language=tr",
                "-Duser.language.format=ar",
                "-Duser.country.format=EG",
                "-Dfile.encoding=ISO-8859-1");
        assertThat(FileTrees.children(here))
                .allSatisfy(page -> assertThat(workspace.report().resolve(page.getFileName()))
                        .hasSameBinaryContentAs(page));
    }

    @Test
    void withoutFontsItSaysWhyTheChartsAreMissing() throws Exception {
        Workspace workspace = SampleSite.create(root, 10).workspace;
        writeInAnotherJvm("-Dsun.awt.fontconfig=" + Files.writeString(root.resolve("none.properties"), "version=1"));
        var page = Jsoup.parse(workspace.report().resolve("index.html"));
        assertThat(page.select("img")).isEmpty();
        assertThat(page.selectFirst("figure").text()).contains("no fonts", "stack-all: from");
        assertThat(page.select("#variants tbody tr")).hasSize(7);
    }

    private void writeInAnotherJvm(String... options) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(VariantConfig.currentJava().toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), root.toString()));
        Path log = root.resolve("jvm.log");
        Process jvm = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(jvm.waitFor()).as(Files.readString(log)).isZero();
    }

    /** Writes the site of the workspace that is named. */
    static final class Main {
        private Main() {}

        public static void main(String[] args) {
            Workspace workspace = new Workspace(Path.of(args[0]));
            Site.of(workspace.root()).write(workspace.report(), Progress.SILENT);
        }
    }
}
