package dev.stackmark.drivers.budget;

import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;

/** Measures code that may be run as often as it takes. */
final class Needs {
    /** With less room than this, most first runs would only overflow. */
    private static final long LEAST_ROOM_BYTES = 128 * 1024;

    private Needs() {}

    /**
     * The need of code whose classes are loaded, or else how it failed. It keeps the calling thread unless it overflows
     * there.
     */
    static Measurement warm(Task code, long ceilingBytes) {
        StackMeter ample = StackMeter.open(ceilingBytes);
        long room = ample.inPlaceBytes();
        if (room >= LEAST_ROOM_BYTES && room < ceilingBytes) {
            Measurement inPlace = warm(StackMeter.open(room), code);
            if (!inPlace.outcome().overflowed()) {
                return inPlace;
            }
        }
        return warm(ample, code);
    }

    private static Measurement warm(StackMeter meter, Task code) {
        Measurement first = meter.measure(code, 0);
        return failed(first) ? first : exactly(meter, code, first.peakBytes());
    }

    /** The first exact reading, or else how the code failed. */
    private static Measurement exactly(StackMeter meter, Task code, long expectedBytes) {
        Measurement reading = meter.measure(code, expectedBytes);
        // Doubling ends when the paint reaches the end of the stack, even if the code goes deeper each time.
        for (long expected = expectedBytes; !reading.exact() && !failed(reading); ) {
            expected = 2 * Math.max(expected, reading.peakBytes());
            reading = meter.measure(code, expected);
        }
        return reading;
    }

    private static boolean failed(Measurement reading) {
        return reading.outcome().overflowed() || reading.outcome().thrown() != null;
    }
}
