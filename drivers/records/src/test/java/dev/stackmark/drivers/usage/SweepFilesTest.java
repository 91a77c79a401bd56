package dev.stackmark.drivers.usage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.text.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepFilesTest {
    private static final String HEADER = "file,test,status,peak_bytes,crash_kb\n";
    private static final List<TestUsage> ROWS = List.of(
            TestUsage.measured("proc.test", "proc-3.1", 5216),
            TestUsage.unmeasured("proc.test", "proc-4", Status.TIMEOUT));

    @TempDir
    Path directory;

    private Path usage() {
        return directory.resolve(SweepFiles.USAGE);
    }

    @Test
    void writesTheDocumentedColumns() {
        SweepFiles.write(usage(), new SweepResult(ROWS, Optional.empty(), Map.of(), Map.of()));
        assertThat(usage()).hasContent(HEADER + "proc.test,proc-3.1,ok,5216,5\nproc.test,proc-4,timeout,,\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain",
                "=1+1",
                "<b>\"x\", y|z</b>",
                "two\nlines",
                " padded ",
                "#1",
                "déjà 😀",
                "\uFFFE",
                "\uD800\uDC00"
            })
    void everythingSurvivesARoundTrip(String name) {
        var id = new TestId(name, name);
        var info = new SweepInfo(
                new Environment("VM 17", "Linux amd64", "int", "-O", "-Da=b", "painting"),
                100_000,
                Optional.of(new Advice(136, 256, id)),
                Optional.of("1/2 of abc"));
        var trace = FoldedTrace.fold(List.of("a", "b", "c", "b", "c", "d"));
        var result = new SweepResult(
                List.of(TestUsage.measured(name, name, 1024)), Optional.of(info), Map.of(id, name), Map.of(id, trace));
        SweepFiles.write(usage(), result);
        assertThat(SweepFiles.read(usage())).isEqualTo(result);
    }

    @Test
    void readsWhatASpreadsheetSaves() throws IOException {
        String saved = """
                Stack usage

                Status;Test;Note;File;Crash KB;Peak Bytes
                OK;proc-3.1;fine;proc.test;5;5216
                Timeout;proc-4;;proc.test;;
                """.replace("\n", "\r\n");
        Files.writeString(usage(), saved, UTF_16);
        assertThat(SweepFiles.read(usage())).isEqualTo(new SweepResult(ROWS, Optional.empty(), Map.of(), Map.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,first,ok,9,0|duplicate test \"first\" of \"a\"; it is also on line 2",
                "a,b,ok,-5,0|is negative",
                "a,b,ok,1.234,1|is ambiguous",
                "a,b,ok,1.45E+05,141|may have been rounded",
                "a,b,ok,1.2345E+03,1|is not a whole number",
                "a,b,ok,,|peak_bytes is empty",
                "a,b,fine,1,0|is not one of ok, failed",
                "a,b,failed,why,|is not a whole number"
            })
    void namesTheLineAndTheCause(String row, String cause) throws IOException {
        Files.writeString(usage(), HEADER + "a,first,ok,9,0\n" + row + "\n");
        assertThatThrownBy(() -> SweepFiles.readUsage(usage()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("stack.usage: line 3: ", cause);
    }

    @Test
    void refusesANewerFormat() throws IOException {
        Files.writeString(usage(), HEADER);
        Files.writeString(directory.resolve("stack.info"), "format = 2\n");
        assertThatThrownBy(() -> SweepFiles.read(usage())).hasMessageContaining("is newer than this Stackmark");
    }

    @ParameterizedTest
    @CsvSource({"16,0", "1024,0", "1025,1", "5216,5"})
    void theCrashSizeIsTheLargestThatIsTooSmall(long peakBytes, long crashKb) {
        assertThat(TestUsage.measured("a.test", "a-1", peakBytes).crashKb()).isEqualTo(crashKb);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.984E+03", "3,984E+03", "3.98400e3", "3984E0"})
    void readsScientificNotationWhereItIsExact(String number) throws IOException {
        Files.writeString(usage(), HEADER + "a,b,ok,\"" + number + "\",3.000E+00\n");
        assertThat(SweepFiles.readUsage(usage())).containsExactly(TestUsage.measured("a", "b", 3984));
    }

    @Property(seed = "2002", tries = 100)
    void readsBackTestsOfAnyName(
            @ForAll @Size(min = 1, max = 4)
                    Set<
                                    @StringLength(max = 3)
                                    @Chars({
                                        'a', '#', '"', '\0', '\r', '\n', '\u0085', '\uFEFF', '\uFFFE', '\uD800',
                                        '\uDC00'
                                    })
                                    String>
                            names)
            throws IOException {
        Path scratch = Files.createTempDirectory("names");
        try {
            assertThat(writeAndRead(scratch.resolve(SweepFiles.USAGE), names).tests())
                    .hasSameSizeAs(names);
        } finally {
            FileTrees.delete(scratch);
        }
    }

    @Test
    void readsBackNamesLongerThanALine() {
        String stem = "\"".repeat(TextInput.MAX_LINE_CHARS);
        assertThat(writeAndRead(usage(), Set.of(stem + 1, stem + 2)).traces()).hasSize(2);
    }

    private static SweepResult writeAndRead(Path file, Set<String> names) {
        List<TestUsage> tests =
                names.stream().map(name -> TestUsage.measured(name, name, 96)).toList();
        var info = new SweepInfo(
                new Environment("VM", "Linux amd64", "int", "", "", "painting"),
                0,
                Optional.of(new Advice(136, 256, tests.get(0).id())),
                Optional.empty(),
                List.copyOf(names));
        SweepFiles.write(
                file,
                new SweepResult(
                        tests,
                        Optional.of(info),
                        tests.stream().collect(toMap(TestUsage::id, TestUsage::test)),
                        tests.stream().collect(toMap(TestUsage::id, test -> FoldedTrace.fold(List.of(test.test()))))));
        return SweepFiles.read(file);
    }

    @Test
    void aSweepThatDidNotEndLeavesItsMark() {
        SweepResult earlier = writeAndRead(usage(), Set.of("t"));
        SweepFiles.begin(usage());
        assertThat(SweepFiles.completeness(usage(), earlier.tests()).problem().orElseThrow())
                .contains("cut short");
        SweepFiles.write(usage(), earlier);
        assertThat(SweepFiles.completeness(usage(), earlier.tests()).problem()).isEmpty();
    }
}
