package dev.stackmark.drivers.internal.worker;

import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import dev.stackmark.recorder.Technique;

/** A stack meter that counts from a test's own entry, leaving out the harness's frames before it. */
record Gauge(StackMeter meter, long entryBytes, long ceilingBytes) {
    private static final long SMALLEST_FRAME_BYTES = 16;

    /** The peak is 0 on a meter that does not paint. */
    Measurement measureOn(long budgetBytes, Task code) {
        Measurement reading = meter.measureOn(entryBytes + budgetBytes, code);
        return meter.technique() == Technique.PAINTING ? fromTheTest(reading) : reading;
    }

    /** Runs the code exactly once. The peak is 0 on a meter that would need more runs to find it. */
    Measurement measure(Task code, long expectedBytes) {
        if (meter.technique() != Technique.PAINTING) {
            return new Measurement(0, true, meter.run(ceilingBytes, code));
        }
        return fromTheTest(meter.measure(code, expectedBytes == 0 ? 0 : entryBytes + expectedBytes));
    }

    private Measurement fromTheTest(Measurement reading) {
        return new Measurement(
                Math.max(SMALLEST_FRAME_BYTES, reading.peakBytes() - entryBytes), reading.exact(), reading.outcome());
    }
}
