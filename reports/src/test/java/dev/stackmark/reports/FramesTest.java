package dev.stackmark.reports;

import static dev.stackmark.reports.Fixture.rows;
import static dev.stackmark.reports.Fixture.write;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.recorder.log.FrameLog;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FramesTest {

    private static final String HEADER = "function,file,line,caller,bytes\n";
    private static final String MAIN = "a.Main.main(),Main.java,3,,0\n";
    private static final String EVEN = "a.Tree.even(),Tree.java,10,a.Tree.odd(),96\n";
    private static final String ODD = "a.Tree.odd(),Tree.java,20,a.Tree.even(),176\n";
    private static final String FIRST = "a.Tree.even(),Tree.java,10,a.Main.main(),104\n";
    private static final String MATCH = "a.regexp.Matcher.run(),Matcher.java,7,a.Tree.even(),200\n";
    private static final String LOG = HEADER + MAIN + FIRST + ODD + EVEN + MATCH;

    private Fixture work;
    private Path log;

    @BeforeEach
    void writeLog(@TempDir Path root) throws IOException {
        work = new Fixture(root);
        log = Files.writeString(root.resolve("frames.log"), LOG);
        Files.writeString(FrameLog.deepestFile(log), HEADER + MAIN + FIRST + (ODD + EVEN).repeat(212) + MATCH);
    }

    private Frames read(String... ignored) {
        return Frames.read(log, List.of(ignored), work);
    }

    @Test
    void listsEachFunctionWithItsBytesCallersAndCallees() {
        assertThat(write(read().report(), Format.CSV)).isEqualTo("""
                function,min_bytes,max_bytes,file,line,callers,callees
                a.regexp.Matcher.run(),200,200,Matcher.java,7,a.Tree.even(),
                a.Tree.odd(),176,176,Tree.java,20,a.Tree.even(),a.Tree.even()
                a.Tree.even(),96,104,Tree.java,10,a.Main.main(); a.Tree.odd(),a.Tree.odd(); a.regexp.Matcher.run()
                a.Main.main(),,,Main.java,3,,a.Tree.even()
                """);
        assertThat(work.warnings).isEmpty();
    }

    @Test
    void drawsTheDeepestStackToScaleWithItsRecursionFolded() {
        var page = Jsoup.parse(write(read().report(), Format.HTML));
        assertThat(page.select("#deepest summary").text()).contains("57,968 bytes in 427 frames");
        assertThat(page.select(".caption").text()).isEqualTo("these 2 frames × 212, 272 bytes a level");
        assertThat(page.select(".cycle .function").eachText()).containsExactly("Tree.odd", "Tree.even");
        assertThat(page.select(".cycle .scale i").attr("style")).isEqualTo("left:0.18%;width:99.48%");
    }

    @Test
    void ignoredFunctionsLeaveTheReportButTheirBytesStayOnTheStack() {
        Report report = Frames.read(log, Frames.Preset.REGEXP.globs(), work).report();
        assertThat(write(report, Format.TEXT)).doesNotContain("Matcher").contains("hides 1", "57,968 bytes");
        assertThat(rows(report, "deepest")).endsWith("200,1,(ignored),,");
    }

    @Test
    void aGlobNeedNotSpellOutTheParameters() {
        assertThat(rows(read("*.odd").report(), "functions")).hasSize(3).noneMatch(row -> row.contains("odd"));
    }

    @Test
    void foldedStacksAddUpToTheDeepestStack() throws IOException {
        StringWriter out = new StringWriter();
        read().writeFolded(out);
        assertThat(out).hasToString("""
                a.Main.main();a.Tree.even() 104
                a.Main.main();a.Tree.even();a.Tree.odd() 37312
                a.Main.main();a.Tree.even();a.Tree.odd();a.Tree.even() 20352
                a.Main.main();a.Tree.even();a.Tree.odd();a.Tree.even();a.regexp.Matcher.run() 200
                """);
    }

    @Test
    void aStackThatDoesNotFoldIsShortenedWithoutLosingBytes() throws IOException {
        StringBuilder deepest = new StringBuilder(HEADER);
        for (int i = 0; i < 5000; i++) {
            deepest.append("f").append(i).append("(),,,g(),16\n");
        }
        Files.writeString(FrameLog.deepestFile(log), deepest);
        assertThat(rows(read().report(), "deepest")).hasSize(401).contains("73600,1,\"(4,600 more frames)\",,");
    }

    @Test
    void saysSoWhenThereIsNoDeepestStack() throws IOException {
        Files.delete(FrameLog.deepestFile(log));
        assertThat(write(read().report(), Format.TEXT)).contains("No deepest stack");
        assertThatThrownBy(() -> read().writeFolded(new StringWriter())).hasMessageContaining("frames.log.deepest");
    }

    @Test
    void twoLogsShowWhichFramesGrew() throws IOException {
        Frames before = read();
        Files.writeString(
                log, LOG.replace(",176", ",208").replace(",104", ",88").replace("regexp", "glob"));
        Report changes = read().changesSince(before);
        assertThat(rows(changes, "grew")).containsExactly("a.Tree.odd(),176,208,32");
        assertThat(rows(changes, "shrank")).containsExactly("a.Tree.even(),104,96,-8");
        assertThat(rows(changes, "new")).containsExactly("a.glob.Matcher.run(),200");
        assertThat(rows(changes, "removed")).containsExactly("a.regexp.Matcher.run(),200");
    }

    @Test
    void aLastLineCutAnywhereGivesAWarningAndNoFalseFigure() throws IOException {
        List<String> whole = rows(read().report(), "functions");
        byte[] bytes = (LOG + "\"a.É.f(int,int)\",É.java,5,gone(),104").getBytes(UTF_8);
        for (int length = LOG.length() + 1; length < bytes.length; length++) {
            Files.write(log, Arrays.copyOf(bytes, length));
            work.warnings.clear();
            assertThat(rows(read().report(), "functions")).isEqualTo(whole);
            assertThat(work.warnings).singleElement().asString().contains("truncated");
        }
    }

    @Test
    void readsALogAsAnEditorOrASpreadsheetSavesIt() throws IOException {
        String clean = write(read().report(), Format.JSON);
        Files.writeString(log, "\uFEFFFrames\r\n" + LOG.replace(',', ';').replace("\n", "\r\n"), UTF_16LE);
        assertThat(write(read().report(), Format.JSON)).isEqualTo(clean);
        assertThat(work.warnings).isEmpty();
        Files.writeString(log, LOG.strip());
        assertThat(write(read().report(), Format.JSON)).isEqualTo(clean);
    }

    @Test
    void aFaultBeforeTheLastLineIsAnError() throws IOException {
        Files.writeString(log, LOG.replace(",176", ",-176") + "a.Cut");
        assertThatThrownBy(this::read)
                .isInstanceOf(BadInputException.class)
                .hasMessage(log + ": line 4: bytes \"-176\" is negative");
    }

    @Test
    void aSpreadsheetsTotalIsNotTakenForAFunction() throws IOException {
        Files.writeString(log, LOG + "Total,,,,576\n");
        assertThatThrownBy(this::read).hasMessageContaining("line 7: has bytes, but no caller");
    }

    @Test
    void aFileThatIsNoLogIsAnError() throws IOException {
        Files.writeString(log, "Dear reader,\nthis is a letter");
        assertThatThrownBy(this::read)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("expected the header");
    }
}
