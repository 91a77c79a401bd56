package dev.stackmark.drivers.internal.command;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.intermodule.build.VariantBuilder;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.natives.NativeSubjects;
import dev.stackmark.drivers.internal.sweep.Sweep;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.text.TextInput;
import dev.stackmark.records.intermodule.workspace.Variant;
import dev.stackmark.records.intermodule.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A workspace with the native examples of the manual. */
abstract class CommandSweeps {
    private static final Path EXAMPLES = Path.of("../docs/examples/native");

    @TempDir
    static Path programs;

    Workspace workspace;

    @BeforeEach
    void copyExamples(@TempDir Path directory) {
        assumeTrue(OS.LINUX.isCurrentOs(), "native programs are swept on Linux");
        workspace = new Workspace(directory.resolve("a work dir"));
        FileTrees.files(EXAMPLES).forEach((name, file) -> write(name, TextInput.read(file)));
    }

    static String subject(String compiler) {
        return NativeSubjects.build(compiler, programs);
    }

    Path write(String name, String text) {
        Path file = workspace.root().resolve(name);
        AtomicFile.writeString(file, text);
        return file;
    }

    SweepResult sweep(String name, Path... tests) {
        Variant variant = workspace.variant(name);
        new VariantBuilder(Progress.SILENT).buildStale(List.of(variant));
        var subject = new CommandSubject(variant, List.of(tests));
        return Sweep.run(name, subject, SweepOptions.DEFAULT, variant.dataDir(), Progress.SILENT);
    }

    /** Sweeps a variant with these lines after its kind. */
    SweepResult sweepOf(String settings) {
        write("build/v/cdrive.cfg", "kind = command\n" + settings + "\n");
        return sweep("v");
    }
}
