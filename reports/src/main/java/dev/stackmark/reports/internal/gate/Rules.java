package dev.stackmark.reports.internal.gate;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Allowance;
import dev.stackmark.reports.internal.stack.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** What a test must keep to: a tolerance for growth, and perhaps a ceiling. */
public record Rules(Allowance tolerance, OptionalLong maxKb) {

    Verdict judge(Optional<TestUsage> before, TestUsage after, String reason) {
        Optional<Change> change = before.map(earlier -> new Change(earlier, after));
        String state = after.status().label() + (reason.isEmpty() ? "" : ": " + reason);
        if (change.filter(Change::isLost).isPresent()) {
            return new Verdict(before, after, List.of("was ok, now " + state), Long.MAX_VALUE);
        }
        if (before.isEmpty() && isBrokenFile(after)) {
            return new Verdict(before, after, List.of("outside any test, " + state), Long.MAX_VALUE);
        }
        if (maxKb.isPresent() && isNewlyUnbounded(before, after)) {
            return new Verdict(before, after, List.of("unbounded, so " + overLimit()), Long.MAX_VALUE);
        }
        List<String> problems = new ArrayList<>();
        long growth =
                change.filter(it -> it.grewPast(tolerance)).map(Change::growth).orElse(0L);
        if (growth > 0) {
            problems.add("grew past the tolerance");
        }
        long excess = maxKb.isPresent() ? after.peakBytes() - maxKb.getAsLong() * 1024 : 0;
        if (excess > 0) {
            problems.add(overLimit());
        }
        return new Verdict(before, after, List.copyOf(problems), Math.max(growth, excess));
    }

    /** A file that breaks takes its remaining tests with it, and those would pass as merely removed. */
    private static boolean isBrokenFile(TestUsage row) {
        return row.test().equals(TestUsage.WHOLE_FILE) && !row.isOk() && row.status() != Status.SKIPPED;
    }

    /** A test of endless recursion is unbounded by design, and a baseline that says so accepts it. */
    private static boolean isNewlyUnbounded(Optional<TestUsage> before, TestUsage after) {
        return after.status() == Status.UNBOUNDED
                && before.filter(it -> it.status() == Status.UNBOUNDED).isEmpty();
    }

    private String overLimit() {
        return "over the limit of " + Words.grouped(maxKb.orElseThrow()) + " KiB";
    }

    @Override
    public String toString() {
        String limit = maxKb.isPresent() ? ", is " + overLimit() : "";
        return "A test fails when it grows by more than " + tolerance + limit + ", or is no longer ok.";
    }
}
