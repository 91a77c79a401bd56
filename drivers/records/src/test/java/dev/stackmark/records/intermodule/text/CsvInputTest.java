package dev.stackmark.records.intermodule.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.drivers.BadInputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

class CsvInputTest {
    private static final List<String> COLUMNS = List.of("test", "peak_bytes");

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test,peak_bytes\ncafé,1\nb,2\n",
                "test,peak_bytes\r\ncafé,1\r\nb,2",
                "test,peak_bytes\rcafé,1\rb,2\r",
                "Nightly \"run\", 2026\n# a comment\n\ntest,peak_bytes\n\ncafé,1\n,\n# more\nb,2\n\n",
                " Test , PEAK BYTES \n café , 1 \nb,2\n",
                "note,peak_bytes,test\nx,1,café\n,2,b\n",
                "sep=;\ntest;peak_bytes;;\ncafé;1;;\nb;2,0;;\n",
                "\"test\"\t\"peak_bytes\"\n\"café\"\t1\nb\t2\n",
                "note\ttest\tpeak_bytes\n\tcafé\t1\n\tb\t2\n",
                "test,peak_bytes\ncafé,1\n\uFEFFtest,peak_bytes\nb,2\n"
            })
    void readsTablesAsPeopleSaveThem(String text) throws IOException {
        assertThat(read(text.getBytes(UTF_8))).containsExactly("café=1", "b=2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void followsTheByteOrderMark(Charset charset) throws IOException {
        assertThat(read("\uFEFFtest,peak_bytes\n栈𝄞,1\n".getBytes(charset))).containsExactly("栈𝄞=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void recognisesUtf16WithoutAMark(Charset charset) throws IOException {
        assertThat(read("test,peak_bytes\né,1\n".getBytes(charset))).containsExactly("é=1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5216|5216", "5216.0|5216", "5216,00|5216", "5 216|5216", "1,234,567|1234567", "1.234.567|1234567"
            })
    void readsNumbersThatCanMeanOneThing(String text, long value) {
        assertThat(new Field(directory, 1, "bytes", text).count()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,1.234|line 4: peak_bytes \"1.234\" is ambiguous",
                "a,1.000|line 4: peak_bytes \"1.000\" is ambiguous",
                "a,-8|line 4: peak_bytes \"-8\" is negative",
                "a,1.5|line 4: peak_bytes \"1.5\" is not a whole number",
                "a,99999999999999999999|line 4: peak_bytes \"99999999999999999999\" is too large",
                "a|line 4: peak_bytes is empty",
                "a,1,234|line 4: has 3 cells, but the header has 2",
                "a,\"1|line 4: a quoted cell is not closed",
                "café,1|line 4: is not UTF-8 text"
            })
    void namesTheLineAndTheCause(String row, String message) {
        byte[] bytes = ("test,peak_bytes\n\"two\nlines\",1\n" + row + "\n").getBytes(ISO_8859_1);
        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("table.csv: " + message);
    }

    @Test
    void refusesAHeaderThatLacksOrRepeatsAColumn() {
        assertThatThrownBy(() -> read("title\ntest,bytes\n".getBytes(UTF_8)))
                .hasMessageEndingWith("line 2: the header has no column peak_bytes");
        assertThatThrownBy(() -> read("test,peak_bytes,Test\n".getBytes(UTF_8)))
                .hasMessageEndingWith("two columns named test");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageEndingWith("is empty");
    }

    @Test
    void refusesWhatIsBeyondTheLimits() throws IOException {
        assertThatThrownBy(() -> read("x".repeat(TextInput.MAX_LINE_CHARS + 1).getBytes(UTF_8)))
                .hasMessageContaining("line 1: is longer than the limit");
        Path sparse = directory.resolve("huge.csv");
        try (var file = new RandomAccessFile(sparse.toFile(), "rw")) {
            file.setLength(TextInput.MAX_FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> TextInput.read(sparse)).hasMessageContaining("larger than the limit of 256 MiB");
    }

    @Test
    void keepsFormulasFromSpreadsheets() throws IOException {
        var text = new StringBuilder();
        new CsvOutput(text, COLUMNS).row("=1+1", -5);
        assertThat(text).hasToString("test,peak_bytes\n'=1+1,-5\n");
    }

    @Property(seed = "2002", tries = 300)
    void anyTextSurvivesARoundTrip(
            @ForAll @Size(max = 4)
                    List<
                                    @StringLength(max = 5)
                                    @Chars({'a', '=', '\'', '"', ',', ';', '#', ' ', '\u2003', '\t', '\r', '\n', 'é'})
                                    String>
                            names)
            throws IOException {
        Path file = Files.createTempFile("round-trip", ".csv");
        try {
            AtomicFile.write(file, out -> {
                var csv = new CsvOutput(out, COLUMNS);
                for (String name : names) {
                    csv.row(name, 1);
                }
            });
            List<String> read = new ArrayList<>();
            CsvInput.read(file, COLUMNS, row -> read.add(row.get("test").text()));
            assertThat(read).isEqualTo(names);
        } finally {
            Files.delete(file);
        }
    }

    private List<String> read(byte[] bytes) throws IOException {
        List<String> rows = new ArrayList<>();
        CsvInput.read(
                Files.write(directory.resolve("table.csv"), bytes),
                COLUMNS,
                row -> rows.add(
                        row.get("test").text() + "=" + row.get("peak_bytes").count()));
        return rows;
    }
}
