package dev.stackmark.drivers.internal.worker;

import dev.stackmark.recorder.Measurement;
import dev.stackmark.recorder.Outcome;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import dev.stackmark.recorder.Technique;

/** A stack meter that counts from a test's own entry, leaving out the harness's frames before it. */
record Gauge(StackMeter meter, long entryBytes, long ceilingBytes) {
    private static final long SMALLEST_FRAME_BYTES = 16;

    Outcome run(long budgetBytes, Task code) {
        return meter.run(entryBytes + budgetBytes, code);
    }

    /** Runs the code exactly once. The peak is 0 on a meter that would need more runs to find it. */
    Measurement measure(Task code, long expectedBytes) {
        if (meter.technique() != Technique.PAINTING) {
            return new Measurement(0, true, meter.run(ceilingBytes, code));
        }
        Measurement reading = meter.measure(code, expectedBytes == 0 ? 0 : entryBytes + expectedBytes);
        return new Measurement(
                Math.max(SMALLEST_FRAME_BYTES, reading.peakBytes() - entryBytes), reading.exact(), reading.outcome());
    }
}
