package dev.stackmark.workbench.internal.report;

import dev.stackmark.reports.Format;
import dev.stackmark.reports.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code stackmark compare}. */
@Command(
        name = "compare",
        description = "Show the statistics of sweeps, each against the one before it.",
        footer = "%nExample:%n  stackmark compare work/data/baseline/stack.usage work/data/stack-all/stack.usage")
public final class CompareCommand extends ReportingCommand implements Runnable {

    @Parameters(
            paramLabel = "USAGE",
            description = "A stack.usage file, its directory, or a variant (default: every sweep of the workspace).")
    List<Path> files = new ArrayList<>();

    @Override
    public void run() {
        List<Path> sweeps = files.stream().map(this::sweep).toList();
        output.write(
                sweeps.isEmpty() ? Reports.comparison(workspace().root()) : Reports.comparison(sweeps), Format.TEXT);
    }
}
