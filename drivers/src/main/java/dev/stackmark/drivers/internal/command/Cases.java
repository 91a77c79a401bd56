package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.process.Termination;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.records.intermodule.Messages;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The tests of one file of a native program: what they are called, how each is run, and how its output is read. */
interface Cases {
    /** How a run ended that did so by itself, and the last lines that it printed. */
    record Exit(Termination termination, List<String> output) {
        String describe() {
            String lastWords = output.isEmpty() ? "" : ": " + Messages.quote(output.get(output.size() - 1));
            return "it " + termination.describe() + lastWords;
        }
    }

    /** Runs a command on an ample stack. */
    interface Runner {
        void run(List<String> command, Consumer<String> output);
    }

    List<String> names(Runner runner);

    List<String> command(String test);

    /** The program that only starts the test, and whose own stack is no part of the test's need. */
    default Optional<String> launcher() {
        return Optional.empty();
    }

    /** Whether a line of output must reach {@link #judge}, however much is printed after it. */
    default boolean isVerdict(String line) {
        return false;
    }

    /** Whether a test passed, failed or was skipped. */
    Observation judge(String test, Exit exit);
}
