package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.internal.trial.Trial;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.Messages;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Replays one test on a shrinking stack. The tests before it in its file run too, so that it finds their state. */
public final class Series {
    /** One replay. */
    public record Step(long sizeKb, boolean overflowed) {}

    private Series() {}

    /** Follows the options' strategy and mode, and tells the listener of each replay until the crash size is found. */
    public static TestUsage run(Subject subject, TestId id, SweepOptions options, Consumer<Step> listener) {
        try (Scratch scratch = Scratch.temporary();
                Session session = subject.open(id.file(), options.mode(), options, scratch.directory())) {
            var sweep = new FileSweep(session, options, Set.of(), new Steps(listener)::report);
            if (!sweep.tests().contains(id.test())) {
                throw new BadInputException(id.file() + " has no test " + Messages.quote(id.test())
                        + Messages.suggestion(id.test(), sweep.tests()));
            }
            Finding finding =
                    Objects.requireNonNull(sweep.measure(id.test()::equals).get(id.test()));
            if (finding.status() != Status.OK) {
                throw new RunFailedException("cannot measure " + id.test() + " ("
                        + finding.status().label() + "): " + finding.reason().replaceAll("\\s*\\R\\s*", " "));
            }
            return TestUsage.measured(id.file(), id.test(), finding.peakBytes());
        }
    }

    private static final class Steps {
        private final Consumer<Step> listener;
        private long fitsKb = -1;
        private boolean found;

        Steps(Consumer<Step> listener) {
            this.listener = listener;
        }

        void report(Trial trial, Observation seen) {
            if (!found && trial.isOnBudget() && (seen.fitted() || seen.overflowed())) {
                long kb = trial.bytes() / 1024;
                listener.accept(new Step(kb, seen.overflowed()));
                found = seen.overflowed() && kb == fitsKb - 1;
                fitsKb = seen.fitted() ? kb : fitsKb;
            }
        }
    }
}
