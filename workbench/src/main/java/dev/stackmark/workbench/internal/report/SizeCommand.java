package dev.stackmark.workbench.internal.report;

import dev.stackmark.reports.Format;
import dev.stackmark.reports.Reports;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code stackmark report size}. */
@Command(
        name = "size",
        description = "Library, package and class sizes across variants, as HTML unless shown on a terminal.",
        footer = "%nExample:%n  stackmark report size baseline-O stack-all --format text")
final class SizeCommand extends ReportingCommand implements Runnable {

    @Parameters(paramLabel = "VARIANT", description = "Report on these only, each against the first (default: all).")
    List<String> variants = new ArrayList<>();

    @Override
    public void run() {
        output.write(Reports.size(workspace().root(), variants), Format.HTML);
    }
}
