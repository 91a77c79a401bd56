package dev.stackmark.drivers.usage;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    @ValueSource(strings = {"plain", "=1+1", "<b>\"x\", y|z</b>", "two\nlines", " padded ", "#1", "déjà 😀"})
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
}
