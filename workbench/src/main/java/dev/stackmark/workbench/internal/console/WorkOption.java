package dev.stackmark.workbench.internal.console;

import dev.stackmark.records.intermodule.workspace.Workspace;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --work} option, as a mixin. */
public final class WorkOption {
    @Option(names = "--work", paramLabel = "DIR", description = "The workspace (default: ./work).")
    private Path directory = Path.of("work");

    public Workspace workspace() {
        return new Workspace(directory);
    }
}
