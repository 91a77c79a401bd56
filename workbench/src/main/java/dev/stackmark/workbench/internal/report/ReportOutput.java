package dev.stackmark.workbench.internal.report;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.reports.Format;
import dev.stackmark.reports.Report;
import dev.stackmark.workbench.internal.console.OutputOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where a report goes and in what form, as a mixin. */
final class ReportOutput {

    private static final String CHOICES = "text, markdown, csv, json or html";
    /** By name and by file extension. */
    private static final Map<String, Format> FORMATS = Map.of(
            "text", Format.TEXT,
            "txt", Format.TEXT,
            "markdown", Format.MARKDOWN,
            "md", Format.MARKDOWN,
            "csv", Format.CSV,
            "json", Format.JSON,
            "html", Format.HTML);

    @Mixin
    OutputOption destination = new OutputOption();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = CHOICES + ". Without it, the extension of the -o file decides.")
    private @Nullable String format;

    @Option(names = "--table", paramLabel = "ID", description = "Write only this table; JSON shows the ids.")
    private @Nullable String table;

    Format format(Format usual) {
        if (format == null) {
            return destination.file().map(file -> FORMATS.get(extension(file))).orElse(usual);
        }
        Format named = FORMATS.get(format.toLowerCase(Locale.ROOT));
        if (named == null) {
            throw new BadInputException("unknown format " + Messages.quote(format) + "; it must be " + CHOICES);
        }
        return named;
    }

    boolean asksFor(String formatName) {
        return formatName.equalsIgnoreCase(format);
    }

    boolean isOneTable() {
        return table != null;
    }

    void write(Report report, Format usual) {
        Report chosen = table == null ? report : report.table(table);
        Format form = format(destination.isTerminal() ? Format.TEXT : usual);
        destination.write(out -> chosen.write(form, out));
    }

    private static String extension(Path file) {
        String name = file.toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
