package dev.stackmark.drivers.internal.worker;

import dev.stackmark.drivers.internal.trial.Aside;
import dev.stackmark.drivers.internal.trial.Observation;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.intermodule.aside.OtherThreads;
import dev.stackmark.recorder.intermodule.aside.OutsideMark;
import java.util.List;
import java.util.Optional;

/** What one pass needs besides the stack of its tests: on other threads and, in a survey, between the tests. */
final class Surroundings {
    private static final long ALIGNMENT = 16;
    private static final String VIRTUAL =
            "virtual threads were measured on their carriers, less any frames that lay on the heap";

    private final Optional<OtherThreads> others;
    private final Optional<OutsideMark> outside;
    private Aside outsideTests = Aside.NONE;

    /** Counts from the caller's frame. */
    Surroundings(Optional<OtherThreads> others, Optional<OutsideMark> outside) {
        this.others = others;
        this.outside = outside;
        others.ifPresent(OtherThreads::turn);
    }

    /** A test is about to be measured. */
    synchronized void testBegins() {
        others.map(OtherThreads::turn).ifPresent(work -> outsideTests = outsideTests.worst(asideOf(work)));
    }

    /** The meter is about to run, and will wipe out what came before. */
    void meterStarts() {
        outside.ifPresent(OutsideMark::read);
    }

    /** Adds what other threads did since the test began. */
    Observation testEnds(Observation seen) {
        return others.map(OtherThreads::turn)
                .map(work -> new Observation(
                        seen.test(),
                        seen.status(),
                        work.virtual() && seen.reason().isEmpty() ? VIRTUAL : seen.reason(),
                        seen.overflowed() || work.overflowed(),
                        seen.peakBytes(),
                        seen.exact(),
                        seen.outerBytes(),
                        seen.trace(),
                        asideOf(work)))
                .orElse(seen);
    }

    /** All that happened between the tests, if that was measured. */
    synchronized Optional<Observation> passEnds() {
        meterStarts();
        testBegins();
        return outside.map(mark -> new Observation(
                TestUsage.SET_UP,
                Status.OK,
                "",
                false,
                aligned(Math.max(1, mark.bytes())),
                true,
                0,
                List.of(),
                outsideTests));
    }

    private static Aside asideOf(OtherThreads.Work work) {
        return new Aside(aligned(work.bytes()), aligned(work.settableBytes()), work.frames());
    }

    private static long aligned(long bytes) {
        return (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }
}
