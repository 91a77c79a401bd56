package dev.stackmark.workbench.report;

import picocli.CommandLine.Command;

/** {@code stackmark report}, which only gathers its subcommands. */
@Command(
        name = "report",
        description = "Write a report on what was measured.",
        synopsisSubcommandLabel = "REPORT",
        footer = "%nExample:%n  stackmark report site",
        subcommands = {AverageCommand.class, SizeCommand.class, FramesCommand.class, SiteCommand.class})
public final class ReportCommand {}
