package dev.stackmark.reports.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.CsvInput;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Document;
import dev.stackmark.reports.internal.document.Table;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Each format is read back by an independent parser, which must find the name that went in and no markup. */
class RoundTripTest {

    private static final String SEED = "2002";

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of(
                        "<script>",
                        "</script>",
                        "<!--",
                        "&amp;",
                        "\"",
                        "'",
                        "|",
                        "\\",
                        "\n",
                        "\t",
                        " ",
                        "=",
                        "+",
                        "-",
                        "@",
                        "#",
                        "`",
                        "*",
                        "_",
                        "~~",
                        "[a](b)",
                        "![",
                        ",",
                        ";",
                        "${1}",
                        "http://a.b",
                        "www.a.b",
                        "\u001b[2J",
                        "\u202e",
                        "\u00a0",
                        "é",
                        "😀",
                        "a",
                        "1")
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    private static Document document(List<String> names) {
        Table<String> table = Table.of("t", "", names)
                .with(Column.name("Test", name -> name))
                .with(Column.integer("Bytes", "", name -> -7));
        return new Document("Title", List.of(table));
    }

    private static String written(AtomicFile.Content<Writer> content) throws IOException {
        StringWriter out = new StringWriter();
        content.writeTo(out);
        return out.toString();
    }

    @Property(seed = SEED, tries = 300)
    void text(@ForAll("names") String name) throws IOException {
        List<String> lines = written(out -> TextRenderer.write(document(List.of(name)), out))
                .lines()
                .toList();
        assertThat(lines).hasSize(5).noneMatch(line -> line.contains("\u001b") || line.contains("\u202e"));
        String row = lines.get(4);
        if (row.startsWith("\"")) {
            String quoted = row.substring(0, row.lastIndexOf('"') + 1);
            assertThat(JsonParser.parseString(quoted).getAsString()).isEqualTo(name);
        } else {
            assertThat(row).startsWith(name + "  ");
        }
    }

    @Property(seed = SEED, tries = 500)
    void markdown(@ForAll("names") String name) throws IOException {
        var tables = List.of(TablesExtension.create());
        String markdown = written(out -> MarkdownRenderer.write(document(List.of(name)), out));
        String html = org.commonmark.renderer.html.HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(markdown));
        assertThat(Jsoup.parse(html).select("td"))
                .extracting(Element::wholeOwnText)
                .containsExactly(name, "-7");
    }

    @Property(seed = SEED, tries = 200)
    void csv(@ForAll("names") String name) throws IOException {
        Path file = Files.createTempFile("report", ".csv");
        try {
            AtomicFile.write(file, out -> CsvRenderer.write(document(List.of(name)), out));
            List<String> read = new ArrayList<>();
            CsvInput.read(file, List.of("test"), row -> read.add(row.get("test").text()));
            assertThat(read).containsExactly(name);
            try (var reader = Files.newBufferedReader(file)) {
                var row = CSVFormat.RFC4180.parse(reader).getRecords().get(1);
                assertThat(row.get(0)).doesNotMatch("(?s)[=+@-].*");
                assertThat(row.get(1)).isEqualTo("-7");
            }
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = SEED, tries = 200)
    void json(@ForAll("names") String name) throws IOException {
        JsonElement report = JsonParser.parseString(written(out -> JsonRenderer.write(document(List.of(name)), out)));
        JsonElement row = report.getAsJsonObject()
                .getAsJsonObject("tables")
                .getAsJsonArray("t")
                .get(0);
        assertThat(row.getAsJsonObject().get("test").getAsString()).isEqualTo(name);
    }

    @Property(seed = SEED, tries = 40)
    void htmlAsMarkupAndAsData(@ForAll("names") String name) throws IOException {
        var page = Jsoup.parse(written(out -> HtmlRenderer.write(document(Collections.nCopies(501, name)), out)));
        assertThat(page.selectFirst("td").wholeOwnText()).isEqualTo(name);
        assertThat(page.select("script")).hasSize(2);
        JsonElement rest =
                JsonParser.parseString(page.selectFirst("section script").data());
        assertThat(rest.getAsJsonArray().get(0).getAsJsonArray().get(0).getAsString())
                .isEqualTo(name);
    }

    @Example
    void markdownFitsAPullRequestCommentAndSaysWhatItCut() throws IOException {
        List<String> names =
                IntStream.range(0, 1000).mapToObj(i -> "x".repeat(5000) + i).toList();
        assertThat(written(out -> MarkdownRenderer.write(document(names), out)))
                .hasSizeLessThan(65_536)
                .contains("989 more rows");
    }
}
