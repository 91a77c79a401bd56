package dev.stackmark.workbench.internal.console;

import picocli.CommandLine.Mixin;

/** A command that works in a workspace, shows progress and prints a result. */
public abstract class WorkspaceCommand {
    @Mixin
    protected final WorkOption work = new WorkOption();

    @Mixin
    protected final OutputOption output = new OutputOption();

    @Mixin
    protected final ProgressOption display = new ProgressOption();

    protected WorkspaceCommand() {}
}
