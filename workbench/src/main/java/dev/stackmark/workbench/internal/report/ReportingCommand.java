package dev.stackmark.workbench.internal.report;

import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.workbench.internal.console.ProgressOption;
import dev.stackmark.workbench.internal.console.WorkOption;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that reads records and writes a report. */
abstract class ReportingCommand {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    private final WorkOption work = new WorkOption();

    @Mixin
    final ReportOutput output = new ReportOutput();

    @Mixin
    final ProgressOption display = new ProgressOption();

    /** The workspace, which may be named before the report's name as well as after it. */
    Workspace workspace() {
        boolean namedHere = command.commandLine().getParseResult().hasMatchedOption("--work");
        return !namedHere && command.parent().userObject() instanceof ReportCommand report
                ? report.work.workspace()
                : work.workspace();
    }

    /** The sweep that an argument stands for: a path, or else the name of a swept variant. */
    Path sweep(Path argument) {
        Path variantData = workspace().data().resolve(argument);
        return !Files.exists(argument) && Files.exists(variantData) ? variantData : argument;
    }
}
