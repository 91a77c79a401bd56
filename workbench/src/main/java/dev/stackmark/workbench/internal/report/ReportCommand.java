package dev.stackmark.workbench.internal.report;

import dev.stackmark.workbench.internal.console.WorkOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code stackmark report}, which only gathers its subcommands. */
@Command(
        name = "report",
        description = "Write a report on what was measured.",
        synopsisSubcommandLabel = "REPORT",
        footer = "%nExample:%n  stackmark report site",
        subcommands = {AverageCommand.class, SizeCommand.class, FramesCommand.class, SiteCommand.class})
public final class ReportCommand {
    @Mixin
    final WorkOption work = new WorkOption();
}
