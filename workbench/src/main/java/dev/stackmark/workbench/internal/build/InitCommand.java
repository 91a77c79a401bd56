package dev.stackmark.workbench.internal.build;

import dev.stackmark.drivers.intermodule.build.Scaffold;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.workbench.internal.console.ProgressOption;
import dev.stackmark.workbench.internal.console.WorkOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code stackmark init}. */
@Command(
        name = "init",
        description = {
            "Lay out a workspace with the interpreter's sources and five variants.",
            "Nothing that is already there is overwritten."
        },
        footer = "%nExample:%n  stackmark init --size-study")
public final class InitCommand implements Runnable {
    @Option(names = "--size-study", description = "Also write a variant for each flag that cuts a feature.")
    boolean sizeStudy;

    @Mixin
    final WorkOption work = new WorkOption();

    @Mixin
    final ProgressOption display = new ProgressOption();

    @Override
    public void run() {
        Workspace workspace = work.workspace();
        Scaffold.init(workspace);
        if (sizeStudy) {
            Scaffold.addSizeStudy(workspace);
        }
        display.progress().note("the workspace is ready; its variants are in " + workspace.build());
    }
}
