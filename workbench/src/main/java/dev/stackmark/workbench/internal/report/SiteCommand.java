package dev.stackmark.workbench.internal.report;

import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.reports.Format;
import dev.stackmark.reports.Site;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code stackmark report site}. */
@Command(
        name = "site",
        description = {
            "All reports as linked pages, in work/report or the directory that -o names.",
            "Prints the path of the first page; in another format than html, prints that page's content."
        },
        footer = "%nExample:%n  stackmark report site --baseline last-release/data")
final class SiteCommand extends ReportingCommand implements Runnable {

    @Option(
            names = "--baseline",
            paramLabel = "DIR",
            description = "An earlier copy of work/data to find gains and losses against "
                    + "(default: each variant against the one before it).")
    @Nullable
    Path baseline;

    @Override
    public void run() {
        Workspace workspace = workspace();
        Site site = baseline == null ? Site.of(workspace.root()) : Site.of(workspace.root(), baseline);
        if (output.format(Format.HTML) == Format.HTML && !output.isOneTable()) {
            Path index = site.write(output.destination.file().orElse(workspace.report()), display.progress());
            command.commandLine().getOut().println(index);
        } else {
            output.write(site.overview(), Format.HTML);
        }
    }
}
