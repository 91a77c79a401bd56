package dev.stackmark.reports.internal.gate;

import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.Change;
import dev.stackmark.reports.internal.stack.Need;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.Shift;
import dev.stackmark.reports.internal.stack.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a sweep must keep to: a tolerance for growth, and perhaps a ceiling.
 *
 * @param strict whether {@link Doubts} fail it
 */
public record Rules(Tolerance tolerance, OptionalLong maxKb, boolean strict) {
    /** {@code change} is absent for a new test. */
    Verdict judge(Optional<Change> change, TestUsage test, String reason) {
        return test.isOk() ? judgeFigures(change, test) : judgeStatus(change.map(Change::before), test, reason);
    }

    private static Verdict judgeStatus(Optional<TestUsage> before, TestUsage test, String reason) {
        String state = test.status().label() + (reason.isEmpty() ? "" : ": " + reason);
        Optional<Status> was = before.map(TestUsage::status);
        List<String> problems = new ArrayList<>();
        if (was.isEmpty() && isBrokenFile(test)) {
            problems.add("outside any test, " + state);
        } else if (was.equals(Optional.of(Status.OK)) || (isRunaway(test) && !was.equals(Optional.of(test.status())))) {
            problems.add(was.map(it -> "was " + it.label() + ", now ").orElse("new, and ") + state);
        }
        OptionalLong earlier = before.filter(TestUsage::isOk).stream()
                .mapToLong(TestUsage::peakBytes)
                .findAny();
        return new Verdict(test, earlier, OptionalLong.empty(), problems, Long.MAX_VALUE);
    }

    /** A file that breaks takes its remaining tests with it, and those would pass as merely removed. */
    private static boolean isBrokenFile(TestUsage row) {
        return row.test().equals(TestUsage.WHOLE_FILE) && row.status() != Status.SKIPPED;
    }

    /** Endless recursion ends in one of these ways. Where it is by design, a baseline that says so accepts it. */
    private static boolean isRunaway(TestUsage test) {
        return test.status() == Status.UNBOUNDED || test.status() == Status.CRASHED;
    }

    private Verdict judgeFigures(Optional<Change> change, TestUsage test) {
        List<Shift> losses = change.map(it -> it.losses(tolerance)).orElse(List.of());
        List<String> problems = new ArrayList<>();
        losses.forEach(loss -> problems.add(loss.need().subject() + "grew past the tolerance"));
        Need worst = Need.worstOf(test);
        long excess = maxKb.isPresent() ? test.worstBytes() - maxKb.getAsLong() * 1024 : 0;
        if (excess > 0) {
            problems.add(worst.subject() + (worst == Need.PEAK ? "" : "is ") + overLimit());
        }
        Need shown = losses.isEmpty() ? worst : losses.get(0).need();
        OptionalLong before = change.stream()
                .flatMap(it -> it.shifts().stream())
                .filter(shift -> shift.need() == shown)
                .mapToLong(Shift::before)
                .findAny();
        long growth = losses.isEmpty() ? 0 : losses.get(0).growth();
        return new Verdict(test, before, OptionalLong.of(shown.bytes(test)), problems, Math.max(growth, excess));
    }

    private String overLimit() {
        return "over the limit of " + Words.grouped(maxKb.orElseThrow()) + " KiB";
    }

    String describe(Pairing pairing) {
        if (!pairing.hasBaseline()) {
            return "A test fails when it is " + overLimit() + ", unbounded or crashed.";
        }
        return "A test fails when it grows by more than " + tolerance.describe(pairing.after())
                + (maxKb.isPresent() ? ", is " + overLimit() : "")
                + ", is no longer ok, or is newly unbounded or crashed.";
    }
}
