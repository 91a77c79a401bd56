package dev.stackmark.workbench.report;

import dev.stackmark.reports.Format;
import dev.stackmark.reports.Reports;
import dev.stackmark.workbench.console.WorkOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stackmark report average}. */
@Command(
        name = "average",
        description = "The mean crash size of each swept variant, as text by default.",
        footer = "%nExample:%n  stackmark report average --format csv")
final class AverageCommand implements Runnable {

    @Mixin
    WorkOption work = new WorkOption();

    @Mixin
    ReportOutput output = new ReportOutput();

    @Override
    public void run() {
        output.write(Reports.average(work.workspace()), Format.TEXT);
    }
}
