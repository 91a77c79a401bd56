package dev.stackmark.tcl.internal.functions;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Value;

/** An interpreter's {@code rand()}: Park and Miller's minimal standard, so that a seed gives what it does in tclsh. */
final class RandomNumbers {
    private static final long MULTIPLIER = 16_807;
    private static final long MODULUS = Integer.MAX_VALUE;

    /** Moves a seed off the two values from which the generator would never leave zero. */
    private static final long SCRAMBLE = 123_459_876;

    private long state;

    static RandomNumbers of(Interp interp) {
        return interp.service(RandomNumbers.class, unused -> new RandomNumbers().seed(System.nanoTime()));
    }

    RandomNumbers seed(long seed) {
        state = seed & MODULUS;
        if (state == 0 || state == MODULUS) {
            state ^= SCRAMBLE;
        }
        return this;
    }

    Value next() {
        state = state * MULTIPLIER % MODULUS;
        return Value.of(state * (1.0 / MODULUS));
    }
}
