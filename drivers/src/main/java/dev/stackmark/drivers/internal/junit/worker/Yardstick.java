package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.recorder.StackMeter;
import java.lang.reflect.Method;

/** A recursion of known depth, called as tests are, which shows how much stack the call itself takes. */
final class Yardstick {
    private static final int LEVELS = 200;
    private static final long EXPECTED_BYTES = 64 * 1024;
    private static final long ALIGNMENT = 16;

    private int levels;
    private int level;

    private Yardstick() {}

    /** The bytes between the start of a {@link Turnstile.Call} and the frame of the method that it calls. */
    static long entryBytes(StackMeter meter) throws NoSuchMethodException {
        peak(meter, 1); // Loading and linking make a first run deeper.
        return Math.max(0, 2 * peak(meter, LEVELS) - peak(meter, 2 * LEVELS)) / ALIGNMENT * ALIGNMENT;
    }

    private static long peak(StackMeter meter, int levels) throws NoSuchMethodException {
        var yardstick = new Yardstick();
        yardstick.levels = levels;
        Method descend = Yardstick.class.getDeclaredMethod("descend");
        descend.setAccessible(true);
        return meter.measure(new Turnstile.Call(descend, yardstick, new Object[0]), EXPECTED_BYTES)
                .peakBytes();
    }

    /** Takes no argument, like most tests. The count is reset even by an overflow, which the fallback meter causes. */
    void descend() {
        try {
            if (++level < levels) {
                descend();
            }
        } finally {
            level = 0;
        }
    }
}
