package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.Termination;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Runs programs under {@code ulimit -s}, with fixed addresses. It needs nothing but a shell. */
final class StackLimit {
    private static final String LIMIT = "ulimit -c 0; ulimit -S -s \"$1\" || exit; shift; unset PWD OLDPWD; ";

    /** The shell complains, into the file {@code $0}, if a signal kills the command. Its status does not tell. */
    private static final String RUN = "exec 2>\"$0\"; (" + LIMIT + "exec \"$@\" 2>&1); exit";

    private static final String COUNT_PAGE_FAULTS =
            LIMIT + "\"$@\" >/dev/null 2>&1; read -r _ _ _ _ _ _ _ _ _ _ faults _ </proc/$$/stat && echo \"$faults\"";

    /** More page faults than two runs of the same code differ by. */
    private static final long NOISE_PAGES = 48;

    private final Sandbox sandbox;
    private final File complaints;
    private final List<String> fixedAddresses;

    StackLimit(Sandbox sandbox, long ceilingKb) {
        this.sandbox = sandbox;
        complaints = sandbox.notes().resolve("complaints").toFile();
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

    /** Nothing if the command ran out of time. */
    Optional<Termination> run(long limitKb, List<String> command, Consumer<String> output) {
        return execute(shell(fixedAddresses, RUN, limitKb, command), output).stream()
                .mapToObj(
                        status -> complaints.length() > 0 ? Termination.guess(status) : new Termination(status, false))
                .findFirst();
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

    private List<String> shell(List<String> prefix, String script, long limitKb, List<String> command) {
        List<String> words = new ArrayList<>(prefix);
        words.addAll(List.of("/bin/sh", "-c", script, complaints.getPath(), String.valueOf(limitKb)));
        words.addAll(command);
        return words;
    }

    private boolean succeeds(List<String> command) {
        return execute(command, line -> {}).equals(OptionalInt.of(0));
    }

    private OptionalInt execute(List<String> command, Consumer<String> output) {
        return sandbox.run(command, Map.of(), output);
    }
}
