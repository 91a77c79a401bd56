package dev.stackmark.workbench.report;

import dev.stackmark.drivers.workspace.Workspace;
import dev.stackmark.reports.Format;
import dev.stackmark.reports.Site;
import dev.stackmark.workbench.console.ProgressOption;
import dev.stackmark.workbench.console.WorkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code stackmark report site}. */
@Command(
        name = "site",
        description = {
            "All reports as linked pages, in work/report or the directory that -o names.",
            "Prints the path of the first page; in another format than html, prints that page's content."
        },
        footer = "%nExample:%n  stackmark report site --baseline last-release/data")
final class SiteCommand implements Runnable {

    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(
            names = "--baseline",
            paramLabel = "DIR",
            description = "An earlier copy of work/data to find gains and losses against "
                    + "(default: each variant against the one before it).")
    @Nullable
    Path baseline;

    @Mixin
    WorkOption work = new WorkOption();

    @Mixin
    ReportOutput output = new ReportOutput();

    @Mixin
    ProgressOption progress = new ProgressOption();

    @Override
    public void run() {
        Workspace workspace = work.workspace();
        Site site = baseline == null ? Site.of(workspace) : Site.of(workspace, baseline);
        if (output.format(Format.HTML) == Format.HTML && !output.isOneTable()) {
            Path index = site.write(output.destination.file().orElse(workspace.report()), progress.progress());
            command.commandLine().getOut().println(index);
        } else {
            output.write(site.overview(), Format.HTML);
        }
    }
}
