package dev.stackmark.workbench;

import dev.stackmark.workbench.internal.console.OutputOption;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code stackmark completion}. */
@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "%nExample:%n  source <(stackmark completion)")
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    final OutputOption output = new OutputOption();

    @Override
    public void run() {
        output.print(AutoComplete.bash("stackmark", command.root().commandLine()));
    }
}
