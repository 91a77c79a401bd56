package dev.stackmark.reports.internal.stack;

import java.util.Optional;

/** How much a figure may move: little if replays confirmed it, more if it comes from a single run. */
public record Tolerance(Allowance replayed, Allowance observed, Allowance recursive, OneOffCosts moved) {
    /** Loading a class takes stack on top of the test's own. */
    private static final long CLASS_LOADING_BYTES = 48 * 1024;

    /** A mark is sometimes known only to the page, and moves with signals and the lazy binding of symbols. */
    static final long MARK_NOISE_BYTES = 8 * 1024;

    public static Tolerance usual(Pairing pairing) {
        return of(pairing, Optional.empty(), Optional.empty());
    }

    /** What the user has not given follows from the allowance for replayed figures, with a wider floor. */
    public static Tolerance of(Pairing pairing, Optional<Allowance> given, Optional<Allowance> givenForObserved) {
        NamedSweep sweep = pairing.after();
        Allowance replayed = given.orElse(Allowance.DEFAULT);
        Optional<Allowance> observed = givenForObserved.or(() -> given.filter(it -> sweep.isObserved()));
        return new Tolerance(
                replayed,
                observed.orElse(replayed.withFloor(sweep.isNative() ? MARK_NOISE_BYTES : CLASS_LOADING_BYTES)),
                observed.orElse(replayed.withFloor(MARK_NOISE_BYTES)),
                OneOffCosts.thatMoved(pairing));
    }

    public boolean grewTooMuch(Shift shift) {
        long excused = Math.max(shift.before(), moved.excuseFor(shift));
        return allowance(shift).isExceeded(excused, shift.after() - excused);
    }

    /** Whether it would have grown too much, had no other test lost as much. */
    public boolean isExcused(Shift shift) {
        return allowance(shift).isExceeded(shift.before(), shift.growth()) && !grewTooMuch(shift);
    }

    boolean shrankEnough(Shift shift) {
        return allowance(shift).isExceeded(shift.before(), -shift.growth());
    }

    private Allowance allowance(Shift shift) {
        return switch (shift.footing()) {
            case REPLAYED -> replayed;
            case OBSERVED -> observed;
            case RECURSIVE -> recursive;
        };
    }

    /** Completes "more than ...", for the kinds of figure that this sweep has. */
    public String describe(NamedSweep sweep) {
        if (sweep.isObserved()) {
            return observed
                    + (sweep.hasSteadyFrames() && !recursive.equals(observed)
                            ? " (a recursion: " + recursive + ")"
                            : "");
        }
        boolean both = !observed.equals(replayed)
                && (sweep.hasOtherNeeds() || sweep.measured().anyMatch(sweep::isObserved));
        return replayed + (both ? " (a first run, another thread, set-up or an observed test: " + observed + ")" : "");
    }
}
