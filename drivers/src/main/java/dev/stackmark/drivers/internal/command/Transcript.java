package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.Termination;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.usage.Status;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What one run of a test printed, as far as its verdict needs it. */
final class Transcript implements Consumer<String> {
    private final Cases cases;
    private final String test;
    private final OutputTail verdicts = new OutputTail();
    private final OutputTail rest = new OutputTail();

    Transcript(Cases cases, String test) {
        this.cases = cases;
        this.test = test;
    }

    @Override
    public void accept(String line) {
        (cases.isVerdict(line) ? verdicts : rest).accept(line);
    }

    Cases.Exit endedBy(Termination termination) {
        return new Cases.Exit(
                termination,
                Stream.concat(verdicts.lines().stream(), rest.lines().stream()).toList());
    }

    /** The verdict, overflows aside. */
    Observation judge(Termination termination) {
        Cases.Exit exit = endedBy(termination);
        return termination.bySignal()
                ? Observation.of(test, Status.CRASHED, exit.describe(), false)
                : cases.judge(test, exit);
    }
}
