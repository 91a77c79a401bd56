package dev.stackmark.workbench.report;

import dev.stackmark.reports.Format;
import dev.stackmark.reports.Reports;
import dev.stackmark.workbench.console.WorkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code stackmark compare}. */
@Command(
        name = "compare",
        description = "Show the statistics of sweeps, each against the one before it.",
        footer = "%nExample:%n  stackmark compare work/data/baseline/stack.usage work/data/stack-all/stack.usage")
public final class CompareCommand implements Runnable {

    @Parameters(
            paramLabel = "USAGE",
            description = "A stack.usage file, or its directory (default: every sweep of the workspace).")
    List<Path> files = new ArrayList<>();

    @Mixin
    WorkOption work = new WorkOption();

    @Mixin
    ReportOutput output = new ReportOutput();

    @Override
    public void run() {
        output.write(files.isEmpty() ? Reports.comparison(work.workspace()) : Reports.comparison(files), Format.TEXT);
    }
}
