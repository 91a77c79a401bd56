package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.internal.Messages;
import dev.stackmark.drivers.internal.build.VariantBuilder;
import dev.stackmark.drivers.internal.subjects.Subjects;
import dev.stackmark.drivers.internal.sweep.Series;
import dev.stackmark.drivers.internal.sweep.Subject;
import dev.stackmark.drivers.internal.sweep.SweepOptions;
import dev.stackmark.drivers.internal.workspace.Mode;
import dev.stackmark.drivers.internal.workspace.Variant;
import dev.stackmark.drivers.internal.workspace.WorkspaceLock;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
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
        if (options.mode() == Mode.ALL) {
            throw new BadInputException("a series runs in one mode; give --mode int, c1 or c2");
        }
        WorkspaceLock.run(work.workspace(), display.progress(), () -> {
            new VariantBuilder(display.progress()).buildStale(List.of(variant));
            Path path = Path.of(file);
            boolean isPath = Files.isRegularFile(path);
            Subject subject = Subjects.of(variant, isPath ? List.of(path) : List.of(), display.progress());
            var id = new TestId(isPath ? String.valueOf(path.getFileName()) : nameIn(subject), test);
            output.write(out -> replay(subject, id, options, new PrintWriter(out)));
        });
    }

    private String nameIn(Subject subject) {
        List<String> known =
                subject.files().stream().map(Subject.TestFile::name).toList();
        if (!known.contains(file)) {
            throw new BadInputException(file + ": no such file" + Messages.suggestion(file, known));
        }
        return file;
    }

    private static void replay(Subject subject, TestId id, SweepOptions options, PrintWriter out) {
        TestUsage usage = Series.run(subject, id, options, step -> {
            out.format(Locale.ROOT, "%6d KiB  %s\n", step.sizeKb(), step.overflowed() ? "overflow" : "ok");
            out.flush();
        });
        out.print("crash_kb " + usage.crashKb() + "\n");
    }
}
