package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** Runs programs under {@code ulimit -s}, and repeatably: with fixed addresses and a fixed environment. */
final class StackLimit {
    private static final String LIMIT = "ulimit -c 0; ulimit -S -s \"$1\" || exit; shift; unset PWD OLDPWD; ";
    private static final String RUN = LIMIT + "exec \"$@\"";
    private static final String COUNT_PAGE_FAULTS =
            LIMIT + "\"$@\" >/dev/null 2>&1; read -r _ _ _ _ _ _ _ _ _ _ faults _ </proc/$$/stat && echo \"$faults\"";

    /** The environment lies on the stack, so every variable that is passed on counts against the limit. */
    private static final Set<String> KEPT_VARIABLES = Set.of("PATH", "HOME", "LD_LIBRARY_PATH");

    /** More page faults than two runs of the same code differ by. */
    private static final long NOISE_PAGES = 48;

    private final Path directory;
    private final Duration timeout;
    private final List<String> fixedAddresses;

    StackLimit(Path directory, Duration timeout, long ceilingKb) {
        this.directory = directory;
        this.timeout = timeout;
        // Some containers forbid it.
        fixedAddresses = Programs.find("setarch")
                .map(setarch -> List.of(setarch.toString(), "-R"))
                .filter(prefix -> succeeds(shell(prefix, "exit", 0, List.of())))
                .orElse(List.of());
        if (!succeeds(shell(List.of(), LIMIT, ceilingKb, List.of()))) {
            throw new RunFailedException(
                    "cannot set a stack limit of " + ceilingKb + " KiB; see \"ulimit -Hs\" and --ceiling");
        }
    }

    String method() {
        return fixedAddresses.isEmpty() ? "ulimit -s, random addresses" : "ulimit -s";
    }

    /** The exit status; nothing if the command ran out of time. */
    OptionalInt run(long limitKb, List<String> command, Consumer<String> output) {
        return execute(shell(fixedAddresses, RUN, limitKb, command), output);
    }

    /**
     * Tells a runaway recursion from a wild pointer, which die of the same signal: only the first touches more memory
     * when it has more stack.
     */
    boolean usesWhatItIsGiven(long limitKb, List<String> command) {
        return pageFaults(limitKb, command) - pageFaults(limitKb / 2, command) > NOISE_PAGES;
    }

    private long pageFaults(long limitKb, List<String> command) {
        var output = new OutputTail();
        execute(shell(fixedAddresses, COUNT_PAGE_FAULTS, limitKb, command), output);
        return output.lines().stream()
                .filter(line -> line.matches("\\d{1,18}"))
                .mapToLong(Long::parseLong)
                .sum();
    }

    private static List<String> shell(List<String> prefix, String script, long limitKb, List<String> command) {
        List<String> words = new ArrayList<>(prefix);
        words.addAll(List.of("/bin/sh", "-c", script, "sh", String.valueOf(limitKb)));
        words.addAll(command);
        return words;
    }

    private boolean succeeds(List<String> command) {
        return execute(command, line -> {}).equals(OptionalInt.of(0));
    }

    private OptionalInt execute(List<String> command, Consumer<String> output) {
        var builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().keySet().retainAll(KEPT_VARIABLES);
        builder.environment().put("LC_ALL", "C.UTF-8");
        try (ProcessGroup process = ProcessGroup.start(builder, output)) {
            return process.awaitExit(timeout);
        }
    }
}
