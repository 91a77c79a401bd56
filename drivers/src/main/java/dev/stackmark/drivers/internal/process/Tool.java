package dev.stackmark.drivers.internal.process;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/**
 * A finished run of a program whose whole output is wanted, such as a compiler or a debugger.
 *
 * @param lines its output and its error output
 */
public record Tool(boolean succeeded, List<String> lines) {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** Runs it in the C locale, so that its output can be parsed, and without the servers that debuggers ask. */
    public static Tool run(List<String> command) {
        var builder = new ProcessBuilder(command);
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().remove("DEBUGINFOD_URLS");
        List<String> lines = Collections.synchronizedList(new ArrayList<>());
        try (ProcessGroup process = ProcessGroup.start(builder, lines::add)) {
            return new Tool(process.awaitExit(PATIENCE).equals(OptionalInt.of(0)), List.copyOf(lines));
        }
    }

    /** The line that best says why it failed. */
    public String complaint() {
        return lines.stream()
                .filter(line -> line.contains("error"))
                .findFirst()
                .or(() -> lines.stream().findFirst())
                .orElse("it gave no reason");
    }
}
