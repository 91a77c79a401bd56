package dev.stackmark.workbench.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.intermodule.sweep.VariantSweep;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.workspace.Kind;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.records.intermodule.workspace.WorkspaceLock;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark sweep}. */
@Command(
        name = "sweep",
        description = {
            "Measure the stack that each test needs, into work/data/VARIANT/stack.usage.",
            "Stale variants are built first. Files whose results are up to date are not measured again."
        },
        footer = "%nExample:%n  stackmark sweep baseline stack-all --tests mine.test")
public final class SweepCommand extends WorkspaceCommand implements Runnable {
    @Parameters(paramLabel = "VARIANT", description = "The variants to sweep (default: those marked STACK).")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--tests",
            paramLabel = "FILE_OR_DIR",
            description = "A test file, or a directory of *.test files; may be repeated (default: the variant's own).")
    List<Path> tests = new ArrayList<>();

    @Mixin
    final SweepingOptions sweeping = new SweepingOptions();

    @Override
    public void run() {
        Workspace workspace = work.workspace();
        takeTestFilesFromNames(workspace);
        List<Variant> variants = chosen(workspace);
        checkInput(variants);
        Progress progress = display.progress();
        List<String> barren = new ArrayList<>();
        WorkspaceLock.run(workspace, progress, () -> {
            new VariantBuilder(progress).buildStale(variants);
            output.write(out -> {
                for (Variant variant : variants) {
                    SweepResult result = sweep(variant, progress);
                    out.write(SweepSummary.of(variant.name(), result, variant.usageFile()));
                    out.flush();
                    if (options(variant).shard().isEmpty() && !foundATest(result)) {
                        barren.add(variant.name());
                    }
                }
            });
        });
        if (!barren.isEmpty()) {
            throw new RunFailedException("the files ran no test on " + String.join(", ", barren));
        }
    }

    /** A shell turns {@code --tests *.test} into many words, of which only the first is the option's. */
    private void takeTestFilesFromNames(Workspace workspace) {
        List<String> files = names.stream()
                .filter(name -> Files.isRegularFile(Path.of(name))
                        && !Files.isDirectory(workspace.build().resolve(name)))
                .toList();
        names.removeAll(files);
        files.forEach(file -> tests.add(Path.of(file)));
        if (names.isEmpty()) {
            files.forEach(file -> MistakenFiles.refuse(Path.of(file)));
        }
    }

    private static boolean foundATest(SweepResult result) {
        return result.tests().stream().anyMatch(test -> !test.test().equals(TestUsage.WHOLE_FILE));
    }

    private List<Variant> chosen(Workspace workspace) {
        List<Variant> variants = workspace.variants(names).stream()
                .filter(variant -> !names.isEmpty() || variant.isMarkedForSweeps())
                .toList();
        if (variants.isEmpty()) {
            throw new BadInputException(
                    workspace.build(), "has no variant with a " + Variant.STACK_MARK + " file; name one");
        }
        return variants;
    }

    /** Finds what can be found before minutes are spent on building. */
    private void checkInput(List<Variant> variants) {
        variants.forEach(this::options);
        for (Path path : tests) {
            if (!Files.exists(path)) {
                throw new BadInputException(path, "no such file or directory");
            }
        }
        if (variants.stream().anyMatch(variant -> variant.config().kind() == Kind.TCL)) {
            tests.forEach(MistakenFiles::refuse);
        }
    }

    private SweepResult sweep(Variant variant, Progress progress) {
        return new VariantSweep(variant, tests, progress).run(options(variant));
    }

    private SweepOptions options(Variant variant) {
        return sweeping.options(variant.config().mode());
    }
}
