package dev.stackmark.workbench.internal.console;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.text.AtomicFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code -o} option, as a mixin: results go to that file, replaced atomically, or else to standard output. */
public final class OutputOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result to this file instead of standard output.")
    private @Nullable Path file;

    public Optional<Path> file() {
        return Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
    }

    /** Whether a person reads the result as it comes. Java cannot tell, so the launcher says. */
    public boolean isTerminal() {
        return file().isEmpty() && Boolean.getBoolean("stackmark.interactive");
    }

    public void print(String text) {
        write(out -> out.write(text));
    }

    public void write(AtomicFile.Content<Writer> content) {
        file().ifPresentOrElse(path -> AtomicFile.write(path, content), () -> writeToStandardOutput(content));
    }

    private void writeToStandardOutput(AtomicFile.Content<Writer> content) {
        PrintWriter out = command.commandLine().getOut();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw RunFailedException.cannot("write the result", e);
        }
        out.flush();
    }
}
