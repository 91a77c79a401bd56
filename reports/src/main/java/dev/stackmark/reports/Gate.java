package dev.stackmark.reports;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.reports.internal.gate.Judgement;
import dev.stackmark.reports.internal.gate.Rules;
import dev.stackmark.reports.internal.gate.SizeVerdict;
import dev.stackmark.reports.internal.stack.Allowance;
import dev.stackmark.reports.internal.stack.Mismatch;
import dev.stackmark.reports.internal.stack.NamedSweep;
import dev.stackmark.reports.internal.stack.Pairing;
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

    private Allowance tolerance = Allowance.DEFAULT;
    private OptionalLong maxKb = OptionalLong.empty();
    private Optional<Allowance> maxSizeGrowth = Optional.empty();
    private final Set<Condition> mayDiffer = EnumSet.noneOf(Condition.class);

    /** What two sweeps must share for their figures to be comparable. */
    public enum Condition {
        MODE,
        JVM,
        PLATFORM
    }

    /** How much a test's need may grow: {@code 512}, {@code 2k}, {@code 5%}, or as by default {@code 5%,256}. */
    public Gate tolerance(String amount) {
        tolerance = Allowance.parse(amount);
        return this;
    }

    /** The most stack that any test may need. */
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
        Pairing pairing = Pairing.of(sweeps.get(0), sweeps.get(1));
        List<String> warnings = requireSameConditions(pairing);
        if (pairing.common().stream().noneMatch(change -> change.before().isOk())) {
            String problem = pairing.common().isEmpty() ? "no test in common" : "no test in common that was ok before";
            throw new BadInputException(baseline + " and " + current + " have " + problem);
        }
        Optional<SizeVerdict> size = maxSizeGrowth.map(
                allowance -> SizeVerdict.beside(UsageFiles.locate(baseline), UsageFiles.locate(current), allowance));
        warnings.forEach(progress::warn);
        return new Outcome(new Judgement(pairing, new Rules(tolerance, maxKb), size), warnings);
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
            if (!mayDiffer.contains(Condition.valueOf(mismatch.condition().toUpperCase(Locale.ROOT)))) {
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
        private final List<String> warnings;

        private Outcome(Judgement judgement, List<String> warnings) {
            this.judgement = judgement;
            this.warnings = warnings;
        }

        public boolean passed() {
            return judgement.passed();
        }

        public Report report() {
            return new Report(judgement.document(warnings));
        }

        /** Writes a test case for each test, and one for the size if it was checked. */
        public void writeJUnitXml(Writer out) throws IOException {
            judgement.writeJUnitXml(out);
        }
    }
}
