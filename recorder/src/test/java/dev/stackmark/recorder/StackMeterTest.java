package dev.stackmark.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for both meters in an ordinary JVM with no flags. */
class StackMeterTest {
    private static final long AMPLE = 256 * 1024;
    private static final ThreadLocal<String> CONTEXT = new ThreadLocal<>();

    static List<StackMeter> meters() {
        return List.of(StackMeter.open(), new CountingMeter(StackMeter.DEFAULT_CEILING_BYTES));
    }

    @ParameterizedTest
    @MethodSource("meters")
    void anOverflowIsARealError(StackMeter meter) {
        Outcome outcome = meter.run(8192, () -> recurse(100_000));

        assertThat(outcome.overflowed()).isTrue();
        assertThat(outcome.overflow().orElseThrow().getStackTrace()[0].getMethodName())
                .isEqualTo("recurse");
    }

    @ParameterizedTest
    @MethodSource("meters")
    void anotherFailureIsNoOverflow(StackMeter meter) {
        IOException failure = new IOException();

        Measurement measurement = meter.measure(
                () -> {
                    throw failure;
                },
                0);

        assertThat(measurement.outcome()).isEqualTo(new Outcome(false, failure));
    }

    @ParameterizedTest
    @MethodSource("meters")
    void aWrappedOverflowCounts(StackMeter meter) {
        Task wrapping = () -> {
            throw new IllegalStateException(new StackOverflowError());
        };

        assertThat(meter.run(AMPLE, wrapping).overflowed()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("meters")
    void nothingRunsOnNoStack(StackMeter meter) {
        assertThat(meter.run(0, () -> {}).overflowed()).isTrue();
        assertThatIllegalArgumentException().isThrownBy(() -> meter.run(-1, () -> {}));
    }

    @Test
    void aTaskSharesTheCallersThreadLocals() {
        CONTEXT.set("before");

        StackMeter.open().run(AMPLE, () -> CONTEXT.set(CONTEXT.get() + ", during"));

        assertThat(CONTEXT.get()).isEqualTo("before, during");
    }

    @Test
    void anInterruptReachesTheTask() {
        StackMeter meter = StackMeter.open();
        Thread caller = Thread.currentThread();

        Outcome outcome = meter.run(AMPLE, () -> {
            caller.interrupt();
            new CountDownLatch(1).await();
        });

        assertThat(outcome.thrown()).isInstanceOf(InterruptedException.class);
    }

    @ParameterizedTest
    @CsvSource({"16,0", "1024,0", "1040,1", "5216,5"})
    void crashSizeIsTheLastWholeKibBelowThePeak(long peakBytes, long crashKb) {
        assertThat(Measurement.crashKb(peakBytes)).isEqualTo(crashKb);
    }

    private static int recurse(int depth) {
        return depth == 0 ? 0 : 1 + recurse(depth - 1);
    }
}
