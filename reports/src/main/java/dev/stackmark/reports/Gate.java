package dev.stackmark.reports;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.reports.internal.gate.Judgement;
import dev.stackmark.reports.internal.gate.Rules;
import dev.stackmark.reports.internal.gate.SizeVerdict;
import dev.stackmark.reports.internal.render.Escapes;
import dev.stackmark.reports.internal.stack.Allowance;
import dev.stackmark.reports.internal.stack.Mismatch;
import dev.stackmark.reports.internal.stack.NamedSweep;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.Tolerance;
import dev.stackmark.reports.internal.stack.UsageFiles;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Decides whether a sweep is worse than its baseline. Set the limits, then {@link #check}. */
public final class Gate {

    private Optional<Allowance> tolerance = Optional.empty();
    private Optional<Allowance> observedTolerance = Optional.empty();
    private boolean strict;
    private OptionalLong maxKb = OptionalLong.empty();
    private Optional<Allowance> maxSizeGrowth = Optional.empty();
    private final Set<Condition> mayDiffer = EnumSet.noneOf(Condition.class);

    /** What two sweeps must share for their figures to be comparable. */
    public enum Condition {
        MODE,
        JVM,
        PLATFORM,
        /** Whether they were watched or swept. Any other difference of method is only a warning. */
        METHOD
    }

    /** How much a test's need may grow: {@code 512}, {@code 2k}, {@code 5%}, or as by default {@code 5%,256}. */
    public Gate tolerance(String amount) {
        tolerance = Optional.of(Allowance.parse(amount));
        return this;
    }

    /**
     * How much a figure may grow that comes from a single run. By default it is the {@link #tolerance} with a floor wide enough for class loading.
     * Where all figures were observed, a tolerance that was set holds for them as it is.
     */
    public Gate observedTolerance(String amount) {
        observedTolerance = Optional.of(Allowance.parse(amount));
        return this;
    }

    /** Also fails where tests were removed, a shard stands for the whole, or a new test is the deepest by far. */
    public Gate strict() {
        strict = true;
        return this;
    }

    /** The most stack that any test may need, in any run and on any thread. */
    public Gate maxKb(int kib) {
        if (kib < 0) {
            throw new BadInputException("a limit of " + kib + " KiB is negative");
        }
        maxKb = OptionalLong.of(kib);
        return this;
    }

    /** How much the built files may grow, written like a {@link #tolerance}. By default size is not checked. */
    public Gate maxSizeGrowth(String amount) {
        maxSizeGrowth = Optional.of(Allowance.parse(amount));
        return this;
    }

    /** Turns the refusal to compare across this condition into a warning. */
    public Gate allowDifferent(Condition condition) {
        mayDiffer.add(condition);
        return this;
    }

    /**
     * Judges one usage file, or the directory that holds it, against another.
     *
     * @throws BadInputException if they cannot be compared
     */
    public Outcome check(Path baseline, Path current, Progress progress) {
        List<NamedSweep> sweeps = UsageFiles.read(List.of(baseline, current));
        Pairing pairing = Pairing.of(sweeps.get(0), whole(sweeps.get(1), current));
        List<String> warnings = requireSameConditions(pairing);
        if (pairing.common().stream().noneMatch(change -> change.before().isOk())) {
            String problem = pairing.common().isEmpty() ? "no test in common" : "no test in common that was ok before";
            throw new BadInputException(baseline + " and " + current + " have " + problem);
        }
        Optional<SizeVerdict> size = maxSizeGrowth.map(
                allowance -> SizeVerdict.beside(UsageFiles.locate(baseline), UsageFiles.locate(current), allowance));
        return judge(pairing, size, warnings, progress);
    }

    /**
     * Judges a usage file, or the directory that holds it, by the {@linkplain #maxKb limit} alone.
     *
     * @throws BadInputException if no limit is set, or no test was measured
     */
    public Outcome check(Path current, Progress progress) {
        if (maxKb.isEmpty() || maxSizeGrowth.isPresent()) {
            throw new BadInputException(
                    "without a baseline, only a limit can be checked; give --baseline USAGE, or --max-kb KIB alone");
        }
        NamedSweep sweep = whole(UsageFiles.read(List.of(current)).get(0), current);
        if (sweep.measured().findAny().isEmpty()) {
            throw new BadInputException(current, "has no test that was measured");
        }
        return judge(Pairing.of(NamedSweep.empty(), sweep), Optional.empty(), List.of(), progress);
    }

    private static NamedSweep whole(NamedSweep sweep, Path path) {
        sweep.completeness().problem().ifPresent(problem -> {
            throw new BadInputException(UsageFiles.locate(path), problem);
        });
        return sweep;
    }

    private Outcome judge(Pairing pairing, Optional<SizeVerdict> size, List<String> warnings, Progress progress) {
        var rules = new Rules(Tolerance.of(pairing, tolerance, observedTolerance), maxKb, strict);
        var judgement = new Judgement(pairing, rules, size, warnings);
        var outcome = new Outcome(judgement);
        outcome.warnings().forEach(progress::warn);
        return outcome;
    }

    /** Returns warnings about the differences that are allowed, and about those that cannot be known. */
    private List<String> requireSameConditions(Pairing pairing) {
        List<String> warnings = new ArrayList<>();
        for (NamedSweep sweep : List.of(pairing.before(), pairing.after())) {
            if (sweep.info().isEmpty()) {
                warnings.add(sweep.name() + " has no stack.info, so its mode, JVM and platform are not checked");
            }
        }
        for (Mismatch mismatch : pairing.mismatches()) {
            if (mismatch.forbidsComparing()
                    && !mayDiffer.contains(
                            Condition.valueOf(mismatch.condition().toUpperCase(Locale.ROOT)))) {
                throw new BadInputException(
                        "the sweeps are not comparable: " + mismatch + "; to compare them anyway, add"
                                + " --allow-different " + mismatch.condition().toLowerCase(Locale.ROOT));
            }
            warnings.add(mismatch.toString());
        }
        return warnings;
    }

    /** The gate's decision, with its reasons. */
    public static final class Outcome {

        private final Judgement judgement;

        private Outcome(Judgement judgement) {
            this.judgement = judgement;
        }

        public boolean passed() {
            return judgement.passed();
        }

        /** The worst that was found, in one line. */
        public String headline() {
            return judgement.headline();
        }

        /** The rows at fault, worst first. */
        public List<TestId> failedTests() {
            return judgement.failedTests();
        }

        /** What the report warns of, a line each. */
        public List<String> warnings() {
            return judgement.warnings().stream().map(Escapes::visible).toList();
        }

        public Report report() {
            return new Report(judgement.document());
        }

        /** Writes a test case for each test, one for the size if it was checked, and one for a strict check. */
        public void writeJUnitXml(Writer out) throws IOException {
            judgement.writeJUnitXml(out);
        }
    }
}
