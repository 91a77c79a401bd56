package dev.stackmark.workbench.report;

import dev.stackmark.reports.Format;
import dev.stackmark.reports.Report;
import dev.stackmark.workbench.console.OutputOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a report goes and in what form, as a mixin. */
final class ReportOutput {

    private static final Map<String, Format> EXTENSIONS = Map.of(
            "txt", Format.TEXT, "md", Format.MARKDOWN, "csv", Format.CSV, "json", Format.JSON, "html", Format.HTML);

    @Mixin
    OutputOption destination = new OutputOption();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, markdown, csv, json or html. Without it, the extension of the -o file decides.")
    private @Nullable Format format;

    @Option(names = "--table", paramLabel = "ID", description = "Write only this table; JSON shows the ids.")
    private @Nullable String table;

    Format format(Format usual) {
        return Optional.ofNullable(format)
                .or(() -> destination.file().map(file -> EXTENSIONS.get(extension(file))))
                .orElse(usual);
    }

    boolean isOneTable() {
        return table != null;
    }

    void write(Report report, Format usual) {
        Report chosen = table == null ? report : report.table(table);
        destination.write(out -> chosen.write(format(usual), out));
    }

    private static String extension(Path file) {
        String name = file.toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
