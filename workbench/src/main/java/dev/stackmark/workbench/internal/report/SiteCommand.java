package dev.stackmark.workbench.internal.report;

import dev.stackmark.reports.Format;
import dev.stackmark.reports.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark report site}. */
@Command(
        name = "site",
        description = {
            "All reports as linked pages, in work/report, in RESULTS/report, or in the directory that -o names.",
            "Prints the path of the first page; in another format than html, prints that page's content."
        },
        footer =
                "%nExample:%n  stackmark report site --baseline last-release/data%n  stackmark report site target/stack")
final class SiteCommand extends ReportingCommand implements Runnable {

    @Parameters(
            paramLabel = "RESULTS",
            description = "The directories that junit or watch wrote, or usage files (default: the workspace).")
    List<Path> results = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "DIR",
            description = "An earlier copy of work/data, or one sweep, to find gains and losses against "
                    + "(default: each variant against the one before it).")
    @Nullable
    Path baseline;

    @Override
    public void run() {
        List<Path> sweeps = results.stream().map(this::sweep).toList();
        Site site = site(sweeps);
        if (output.format(Format.HTML) == Format.HTML && !output.isOneTable()) {
            Path index = site.write(output.destination.file().orElseGet(() -> usualPlace(sweeps)), display.progress());
            command.commandLine().getOut().println(index);
        } else {
            output.write(site.overview(), Format.HTML);
        }
    }

    private Site site(List<Path> sweeps) {
        if (!sweeps.isEmpty()) {
            return baseline == null ? Site.ofResults(sweeps) : Site.ofResults(sweeps, baseline);
        }
        return baseline == null
                ? Site.of(workspace().root())
                : Site.of(workspace().root(), baseline);
    }

    private Path usualPlace(List<Path> sweeps) {
        if (sweeps.isEmpty()) {
            return workspace().report();
        }
        Path last = sweeps.get(sweeps.size() - 1).toAbsolutePath().normalize();
        return Files.isDirectory(last) ? last.resolve("report") : last.resolveSibling("report");
    }
}
