package dev.stackmark.workbench.internal.record;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.recorder.intermodule.instrument.Changes;
import dev.stackmark.recorder.intermodule.instrument.Instrumenter;
import dev.stackmark.recorder.intermodule.instrument.InvalidTargetException;
import dev.stackmark.recorder.intermodule.instrument.Pairing;
import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.workspace.Kind;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.records.intermodule.workspace.WorkspaceLock;
import dev.stackmark.workbench.internal.console.ExitStatus;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stackmark instrument}. */
@Command(
        name = "instrument",
        description = {
            "Add the recorder's marks and pops to compiled code, in place.",
            "Doing it twice changes nothing. \"stackmark record\" needs no such step."
        },
        footer = "%nExample:%n  stackmark instrument --dry-run app.jar")
public final class InstrumentCommand extends WorkspaceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TARGET", description = "A class file, a jar, a directory of them, or a variant.")
    String target = "";

    @Option(names = "--dry-run", description = "Only list the functions that would get marks.")
    boolean dryRun;

    @Option(names = "--check", description = "Only prove that each path from a mark reaches its pop; exit 1 if not.")
    boolean check;

    @Mixin
    final ClassOptions classes = new ClassOptions();

    @Override
    public Integer call() {
        if (dryRun && check) {
            throw new BadInputException("--dry-run and --check cannot be combined");
        }
        Path path = Path.of(target);
        if (!target.isEmpty() && Files.exists(path)) {
            return process(path);
        }
        Workspace workspace = work.workspace();
        if (!Files.isDirectory(workspace.build())
                || target.contains(File.separator)
                || target.matches(".*\\.(jar|class)")) {
            throw new BadInputException(path, "no such file, directory or variant");
        }
        Variant variant = workspace.variant(target);
        if (variant.config().kind() != Kind.TCL) {
            throw new BadInputException(target + " is no Tcl interpreter; give the path of its classes");
        }
        return WorkspaceLock.call(workspace, display.progress(), () -> {
            new VariantBuilder(display.progress()).buildStale(List.of(variant));
            int status = process(variant.jar());
            if (!dryRun && !check) {
                installRecorder(variant);
            }
            return status;
        });
    }

    /** The variant's start script finds this copy, which outlives an update of Stackmark. */
    private static void installRecorder(Variant variant) {
        List<Path> recorder = RecorderJar.classPath();
        if (recorder.size() == 1) {
            AtomicFile.writeBytes(
                    variant.jar().resolveSibling("recorder.jar"), out -> Files.copy(recorder.get(0), out));
        }
    }

    private int process(Path path) {
        var instrumenter =
                new Instrumenter(classes.includes.isEmpty() ? List.of("*") : classes.includes, classes.excludes);
        try {
            if (check) {
                return report(instrumenter.check(path));
            }
            report(dryRun ? instrumenter.dryRun(path) : instrumenter.instrument(path));
            return ExitStatus.DONE;
        } catch (InvalidTargetException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw RunFailedException.cannot("instrument " + path, e);
        }
    }

    private void report(Changes changes) {
        changes.warnings().forEach(display.progress()::warn);
        String summary = count(changes.functions().size(), "function", "functions") + " in "
                + count(changes.classes(), "class", "classes");
        if (changes.functions().isEmpty()) {
            output.print("nothing to mark in " + count(changes.classes(), "class", "classes") + "\n");
        } else if (dryRun) {
            output.print(String.join("\n", changes.functions()) + "\nwould mark " + summary + "\n");
        } else {
            output.print("marked " + summary + "\n");
            String recorder = RecorderJar.classPath().stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            display.progress()
                    .note("it now needs the recorder; a jar finds it, class files need it on the class path: "
                            + recorder);
        }
    }

    private int report(Pairing pairing) {
        if (pairing.faults().isEmpty()) {
            output.print(
                    pairing.proven() == 0
                            ? "no function has marks\n"
                            : "every mark reaches its pop in " + count(pairing.proven(), "function", "functions")
                                    + "\n");
            return ExitStatus.DONE;
        }
        output.print(pairing.faults().stream().map(fault -> fault + "\n").collect(Collectors.joining()));
        return ExitStatus.CHECK_FAILED;
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }
}
