package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.intermodule.sweep.Merge;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.workbench.internal.console.OutputGuard;
import dev.stackmark.workbench.internal.console.OutputOption;
import dev.stackmark.workbench.internal.console.ProgressOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code stackmark merge}. */
@Command(
        name = "merge",
        description = {
            "Join the shards of a sweep. Refuses gaps, repeats, lost rows, and mixed builds or environments.",
            "With -o, the info, reasons and traces are written beside that file."
        },
        footer = "%nExample:%n  stackmark merge shard-*/stack.usage -o all/stack.usage")
public final class MergeCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "USAGE", description = "Each shard's stack.usage, or its directory.")
    List<Path> shards = new ArrayList<>();

    @Mixin
    final OutputOption output = new OutputOption();

    @Mixin
    final ProgressOption display = new ProgressOption();

    @Override
    public void run() {
        List<Path> inputs = shards.stream().map(MergeCommand::usageFile).toList();
        SweepResult whole = Merge.of(inputs);
        Optional<Path> target = output.file().map(MergeCommand::usageFile).filter(file -> !isDevice(file));
        if (target.isPresent()) {
            OutputGuard.requireApart(
                    SweepFiles.all(target.get()),
                    inputs.stream()
                            .flatMap(input -> SweepFiles.all(input).stream())
                            .toList());
            SweepFiles.write(target.get(), whole);
            SweepSummary.of("merged", whole, target.get()).lines().forEach(display.progress()::note);
        } else {
            output.write(out -> SweepFiles.writeUsage(out, whole.tests()));
        }
    }

    private static Path usageFile(Path path) {
        return Files.isDirectory(path) ? path.resolve(SweepFiles.USAGE) : path;
    }

    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }
}
