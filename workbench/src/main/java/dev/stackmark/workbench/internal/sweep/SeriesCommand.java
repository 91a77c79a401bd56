package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.intermodule.sweep.VariantSweep;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.WorkspaceLock;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code stackmark series}. */
@Command(
        name = "series",
        description = "Replay one test on a shrinking stack, a line for each size, until it overflows.",
        footer = "%nExample:%n  stackmark series baseline mine.test walk-1.3")
public final class SeriesCommand extends WorkspaceCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "VARIANT", description = "The variant to run it on.")
    String name = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "The path of a test file, or its name in stack.usage.")
    String file = "";

    @Parameters(index = "2", paramLabel = "TEST_ID", description = "The name of the test.")
    String test = "";

    @Mixin
    final ReplayOptions replay = new ReplayOptions();

    @Override
    public void run() {
        Variant variant = work.workspace().variant(name);
        SweepOptions options = replay.options(variant.config().mode()).withStrategy(replay.linear());
        if (options.mode() == Mode.ALL || options.mode() == Mode.JIT) {
            throw new BadInputException(
                    "a series runs in one mode whose frames stay the same; give --mode int, c1 or c2");
        }
        WorkspaceLock.run(work.workspace(), display.progress(), () -> {
            new VariantBuilder(display.progress()).buildStale(List.of(variant));
            Path path = Path.of(file);
            boolean isPath = Files.isRegularFile(path);
            var sweep = new VariantSweep(variant, isPath ? List.of(path) : List.of(), display.progress());
            var id = new TestId(isPath ? String.valueOf(path.getFileName()) : nameIn(sweep), test);
            output.write(out -> replay(sweep, id, options, new PrintWriter(out)));
        });
    }

    private String nameIn(VariantSweep sweep) {
        List<String> known = sweep.files();
        if (!known.contains(file)) {
            throw new BadInputException(file + ": no such file" + Messages.suggestion(file, known));
        }
        return file;
    }

    private static void replay(VariantSweep sweep, TestId id, SweepOptions options, PrintWriter out) {
        TestUsage usage = sweep.series(id, options, (sizeKb, overflowed) -> {
            out.format(Locale.ROOT, "%6d KiB  %s\n", sizeKb, overflowed ? "overflow" : "ok");
            out.flush();
        });
        out.print("crash_kb " + usage.crashKb() + "\n");
    }
}
