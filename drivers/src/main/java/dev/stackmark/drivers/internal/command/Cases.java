package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.records.intermodule.Messages;
import java.util.List;
import java.util.function.Consumer;

/** The tests of one file of a native program: what they are called, how each is run, and how its output is read. */
interface Cases {
    /** How a run ended that did so by itself, and the last lines that it printed. */
    record Exit(int status, List<String> output) {
        String describe() {
            String lastWords = output.isEmpty() ? "" : ": " + Messages.quote(output.get(output.size() - 1));
            return "it " + ProcessGroup.describeExit(status) + lastWords;
        }
    }

    /** Runs a command on an ample stack. */
    interface Runner {
        void run(List<String> command, Consumer<String> output);
    }

    List<String> names(Runner runner);

    List<String> command(String test);

    /** Whether a line of output must reach {@link #judge}, however much is printed after it. */
    default boolean isVerdict(String line) {
        return false;
    }

    /** Whether a test passed, failed or was skipped. */
    Observation judge(String test, Exit exit);
}
