package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.drivers.internal.sweep.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Runs commands repeatably: in an empty directory, with a fixed environment, for a limited time.
 *
 * @param notes a directory for what is noted about a run, out of the command's sight
 */
record Sandbox(Path directory, Path notes, Duration timeout) {
    private static final Set<String> KEPT_VARIABLES = Set.of("PATH", "HOME", "LD_LIBRARY_PATH");

    /** The exit status; nothing if the command ran out of time. */
    OptionalInt run(List<String> command, Map<String, String> variables, Consumer<String> output) {
        Scratch.empty(directory);
        Scratch.empty(notes);
        var builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().retainAll(KEPT_VARIABLES);
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().putAll(variables);
        try (ProcessGroup process = ProcessGroup.start(builder, output)) {
            return process.awaitExit(timeout);
        }
    }
}
