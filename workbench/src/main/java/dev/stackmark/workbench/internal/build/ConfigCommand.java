package dev.stackmark.workbench.internal.build;

import dev.stackmark.drivers.intermodule.flags.FlagSet;
import dev.stackmark.records.intermodule.workspace.Kind;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.workbench.internal.console.OutputOption;
import dev.stackmark.workbench.internal.console.WorkOption;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark config}. */
@Command(
        name = "config",
        description = "Print the flags of a cdrive.cfg.",
        footer = "%nExample:%n  stackmark config work/build/stack-zero/cdrive.cfg")
public final class ConfigCommand implements Runnable {
    @Parameters(paramLabel = "CFG_FILE", description = "The file, its directory, or the name of a variant.")
    Path target = Path.of("");

    @Option(names = "--implied", description = "Also print the flags that those imply.")
    boolean implied;

    @Mixin
    final WorkOption work = new WorkOption();

    @Mixin
    final OutputOption output = new OutputOption();

    @Override
    public void run() {
        VariantConfig config = VariantConfig.read(file());
        String written = String.join(" ", config.flags());
        String all = config.kind() == Kind.TCL ? FlagSet.of(config).toString() : written;
        output.print((implied ? all : written) + "\n");
    }

    private Path file() {
        Path ofVariant = work.workspace().build().resolve(target).resolve(VariantConfig.FILE_NAME);
        if (Files.isDirectory(target)) {
            return target.resolve(VariantConfig.FILE_NAME);
        }
        return !Files.exists(target) && Files.exists(ofVariant) ? ofVariant : target;
    }
}
