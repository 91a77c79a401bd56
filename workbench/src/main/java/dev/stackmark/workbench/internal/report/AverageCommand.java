package dev.stackmark.workbench.internal.report;

import dev.stackmark.reports.Format;
import dev.stackmark.reports.Reports;
import picocli.CommandLine.Command;

/** {@code stackmark report average}. */
@Command(
        name = "average",
        description = "The mean crash size of each swept variant, as text by default.",
        footer = "%nExample:%n  stackmark report average --format csv")
final class AverageCommand extends ReportingCommand implements Runnable {

    @Override
    public void run() {
        output.write(Reports.average(workspace().root()), Format.TEXT);
    }
}
