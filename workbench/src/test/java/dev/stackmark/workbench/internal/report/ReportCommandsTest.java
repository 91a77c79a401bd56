package dev.stackmark.workbench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.text.TextInput;
import dev.stackmark.workbench.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCommandsTest {

    @TempDir
    Path work;

    private Path deep;
    private Path shallow;
    private Path log;

    @BeforeEach
    void writeRecords() {
        deep = variant("baseline", "5216,5", 1000);
        shallow = variant("stack-all", "1200,1", 1100);
        log = file("frames.log", "function,file,line,caller,bytes\na.f(),A.java,1,a.g(),96\nb.h(),B.java,2,a.f(),48\n");
    }

    private Path variant(String name, String figures, int jarBytes) {
        file("build/" + name + "/cdrive.cfg", "title = " + name + "\n");
        file("data/" + name + "/size.csv", "type,name,bytes,stored_bytes\nartifact,tcl.jar," + jarBytes + ",0\n");
        return file(
                "data/" + name + "/stack.usage",
                "file,test,status,peak_bytes,crash_kb\np.test,p-1,ok," + figures + "\n");
    }

    private Path file(String name, String text) {
        AtomicFile.writeString(work.resolve(name), text);
        return work.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({"text, ---  ", "markdown, '| --- |'", "csv, ','", "json, '\"tables\": {'", "html, <table>"})
    void everyReportComesInEveryFormat(String format, String sign) {
        Cli[] runs = {
            Cli.run("report", "average", "--work", work, "--format", format),
            Cli.run("report", "size", "--work", work, "--format", format),
            Cli.run("report", "frames", log, "--format", format),
            Cli.run("report", "frames", log, log, "--format", format, "--table", "new"),
            Cli.run("compare", deep, shallow, "--format", format),
            Cli.run("report", "site", "--work", work, "--format", format, "--table", "variants"),
        };
        assertThat(runs)
                .allSatisfy(run -> assertThat(run.status()).as(run.err()).isZero());
        assertThat(runs).filteredOn(run -> run.out().contains(sign)).hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void theNamesOf2002GiveTheFormatsOf2002() {
        assertThat(Cli.run("report-gen.stack-usage.avg", "--work", work).out()).containsPattern("baseline +5\\.00");
        assertThat(Cli.run("report-gen.static-lib-size", "--work", work).out()).startsWith("<!DOCTYPE html>");
        assertThat(Cli.run("report-gen.stack-usage", log).out()).startsWith("<!DOCTYPE html>");
        assertThat(Cli.run("stack.compare", deep, shallow)).isEqualTo(Cli.run("compare", "--work", work));
    }

    @Test
    void theExtensionOfTheOutputFileChoosesTheFormat() {
        Path file = work.resolve("résumé of it.md");
        assertThat(Cli.run("compare", deep, shallow, "-o", file).out()).isEmpty();
        assertThat(file).content().startsWith("## Stack comparison");
    }

    @Test
    void theSitePrintsWhereItIs() {
        Path index = work.resolve("report/index.html");
        assertThat(Cli.run("report", "site", "--work", work).out().strip()).isEqualTo(index.toString());
        assertThat(index).content().contains("stack-all needs the least stack");
    }

    @Test
    void anIgnoreListIsReadAsPeopleSaveIt() throws IOException {
        Path list = Files.writeString(work.resolve("ignore.txt"), "# noise\r\n\r\n  b.*  \r\n", UTF_16);
        assertThat(Cli.run("report", "frames", log, "--ignore-file", list, "--format", "text")
                        .out())
                .contains("a.f()")
                .doesNotContain("b.h()");
    }

    @Test
    void ignoreTakesAFileAsWellAsAGlob() {
        Cli byGlob = Cli.run("report", "frames", log, "--ignore", "b.*", "--format", "csv");
        assertThat(byGlob.out()).contains("a.f()").doesNotContain("b.h()");
        assertThat(Cli.run("report", "frames", log, "--ignore", file("ignored", "b.*\n"), "--format", "csv"))
                .isEqualTo(byGlob);
    }

    @Test
    void otherSpellingsMeanTheSame() {
        file("frames.log.deepest", "function,file,line,caller,bytes\na.f(),A.java,1,,96\n");
        assertThat(Cli.run("report", "frames", log, "--format", "folded").out()).isEqualTo("a.f() 96\n");
        assertThat(Cli.run("compare", "baseline", "stack-all", "--work", work, "--format", "MD"))
                .isEqualTo(Cli.run("compare", deep, shallow, "--format", "markdown"));
        assertThat(Cli.run("check", "--baseline", "stack-all", "baseline", "--work", work)
                        .status())
                .isOne();
        assertThat(Cli.run("report", "--work", work, "average"))
                .isEqualTo(Cli.run("report", "average", "--work", work));
    }

    @Test
    void theGateAnswersWithItsExitStatus() {
        Path xml = work.resolve("verdicts.xml");
        assertThat(Cli.run("check", "--baseline", deep, shallow).status()).isZero();
        assertThat(Cli.run("check", "--baseline", shallow, deep, "--tolerance", "4k")
                        .status())
                .isZero();
        assertThat(Cli.run("check", "--baseline", deep, shallow, "--max-kb", 1).status())
                .isOne();
        assertThat(Cli.run("check", "--baseline", deep, shallow, "--max-size-growth", "5%")
                        .status())
                .isOne();

        Cli failed = Cli.run("check", "--baseline", shallow, deep, "--junit-xml", xml);
        assertThat(failed.status()).isOne();
        assertThat(failed.out()).containsPattern("p-1 +1200 +5216 +\\+4016");
        assertThat(failed.err()).contains("has no stack.info");
        assertThat(xml).content().contains("failures=\"1\"");
    }

    @Test
    void theSiteTakesResultsWithoutAWorkspace() {
        Path results = deep.getParent();
        Cli run = Cli.run("report", "site", results, "--baseline", shallow.getParent());
        assertThat(run.out().strip())
                .isEqualTo(results.resolve("report/index.html").toString());
        assertThat(results.resolve("report/changes.html")).content().contains("p-1", "+4,016");
    }

    @Test
    void aStackIsNotCalledTheDeepestWhenAThreadWentDeeperUnrecorded() {
        file("frames.log.deepest", "function,file,line,caller,bytes\na.f(),A.java,1,,96\n");
        file("frames.log.unrecorded", "main went 512,000 bytes deep in unrecorded code\n");
        assertThat(List.of(Cli.run("report", "frames", log, "--format", "text"), Cli.run("report", "frames", log, log)))
                .allSatisfy(run -> assertThat(run.out())
                        .containsSubsequence("512,000 bytes deep", "The deepest recorded stack")
                        .doesNotContainIgnoringCase("the deepest stack"));
    }

    @Test
    void noOutputReplacesAnInputOrARecord() {
        Path settings = work.resolve("build/baseline/cdrive.cfg");
        Path ignored = file("ignored.txt", "b.*\n");
        Path renamed = file("accepted.csv", TextInput.read(deep));
        Path script = file("tests/a.test", "test a-1 {} {} {}\n");
        Map<String, String> before = contents();
        Cli[] runs = {
            Cli.run("compare", deep, shallow, "-o", deep),
            Cli.run("compare", deep, "-o", renamed),
            Cli.run("compare", deep, "-o", deep.resolveSibling("size.csv")),
            Cli.run("compare", deep, "-o", deep.resolveSibling("stack.info")),
            Cli.run("check", "--baseline", deep, shallow, "--junit-xml", shallow),
            Cli.run("check", "--baseline", deep, shallow, "--junit-xml", work.resolve("x"), "-o", work.resolve("x")),
            Cli.run("report", "frames", log, "-o", log.resolveSibling("./frames.log")),
            Cli.run("report", "frames", log, "--ignore-file", ignored, "-o", ignored),
            Cli.run("sweep", "baseline", "--work", work, "-o", shallow),
            Cli.run("sweep", "baseline", "--work", work, "--tests", script.getParent(), "-o", script),
            Cli.run("record", "baseline", script, "--work", work, "-o", deep),
            Cli.run("flags", "-o", settings),
        };
        assertThat(runs).allSatisfy(run -> assertThat(run.err()).containsAnyOf("write to another file", "two outputs"));
        assertThat(runs).allMatch(run -> run.status() == 2);
        assertThat(contents()).isEqualTo(before);
    }

    private Map<String, String> contents() {
        return FileTrees.files(work).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, it -> TextInput.read(it.getValue())));
    }

    @Test
    void mergeDoesNotReplaceItsOwnShard() {
        file("data/baseline/stack.info", "shard = 1/1 of abc\n");
        assertThat(Cli.run("merge", deep.getParent(), "-o", deep).err()).contains("is an input");
        assertThat(Cli.run("merge", deep, "-o", shallow).status()).isZero();
    }

    @Test
    void aReportMayReplaceAnEarlierOne() {
        for (String name : List.of("size.csv", "size.csv", "size.md", "size.md")) {
            assertThat(Cli.run("report", "size", "--work", work, "-o", work.resolve(name))
                            .status())
                    .isZero();
        }
    }

    @Test
    void badInputGivesOneLineAndStatusTwo() {
        Cli[] runs = {
            Cli.run("compare", deep, work.resolve("missing")),
            Cli.run("compare", log),
            Cli.run("compare", deep, "--format", "pdf"),
            Cli.run("check", "--baseline", deep, shallow, "--tolerance", "lots"),
            Cli.run("check", "--baseline", deep, shallow, "--max-kb", -1),
            Cli.run("report"),
            Cli.run("report", "frames", deep),
            Cli.run("report", "size", "nowhere", "--work", work),
            Cli.run("report", "site", "--work", work.resolve("missing")),
        };
        assertThat(runs).allSatisfy(run -> {
            assertThat(run.status()).as(run.err()).isEqualTo(2);
            assertThat(run.err()).hasLineCount(1);
            assertThat(run.out()).isEmpty();
        });
    }
}
