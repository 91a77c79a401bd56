package dev.stackmark.workbench.internal.console;

import dev.stackmark.drivers.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --quiet} option, as a mixin, and the progress display on standard error that it turns off. */
public final class ProgressOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = {"-q", "--quiet"},
            description = "Show no progress, only warnings and errors.")
    private boolean quiet;

    private @Nullable Progress progress;

    public boolean isQuiet() {
        return quiet;
    }

    public Progress progress() {
        if (progress == null) {
            progress = new ConsoleProgress(command.commandLine().getErr(), Terminal.standardError(), quiet);
        }
        return progress;
    }
}
