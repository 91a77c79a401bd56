package dev.stackmark.recorder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.recorder.internal.vm.ThreadStack;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which thread a task runs on, and the state that the caller's is left in. */
class InPlaceTest {
    private static final String BOTH_METERS = "dev.stackmark.recorder.StackMeterTest#meters";
    private static final long MIB = 1 << 20;
    private static final long LARGE = StackMeter.DEFAULT_CEILING_BYTES + 8 * MIB;

    @ParameterizedTest
    @MethodSource(BOTH_METERS)
    void aTaskKeepsALargeThreadAndItsLocks(StackMeter meter) throws Exception {
        Object lock = new Object();
        Task holding = () -> assertThat(Thread.holdsLock(lock)).isTrue();

        onThread(LARGE, () -> {
            synchronized (lock) {
                assertThat(meter.run(MIB, holding)).isEqualTo(new Outcome(false, null));
                assertThat(meter.measure(holding, 0).outcome().thrown()).isNull();
            }
        });
    }

    @ParameterizedTest
    @MethodSource(BOTH_METERS)
    void aStandInTakesOnlyWhatTheCallerHasNoRoomFor(StackMeter meter) {
        List<Thread> threads = new ArrayList<>();
        long room = meter.inPlaceBytes();

        meter.run(room, () -> threads.add(Thread.currentThread()));
        meter.run(room + MIB, () -> threads.add(Thread.currentThread()));

        assertThat(room).isGreaterThan(MIB / 2);
        assertThat(threads.get(0)).isSameAs(Thread.currentThread());
        assertThat(threads.get(1)).isNotSameAs(Thread.currentThread());
    }

    @Test
    void aSmallThreadMeasuresADeepTaskInOneRun() {
        AtomicInteger runs = new AtomicInteger();
        StackMeter meter = StackMeter.open();

        Measurement deep = meter.measure(
                () -> {
                    runs.incrementAndGet();
                    descendTo(meter, meter.remainingBytes() - 5 * MIB);
                },
                0);

        assertThat(deep.outcome()).isEqualTo(new Outcome(false, null));
        assertThat(deep.peakBytes()).isBetween(4 * MIB, 6 * MIB);
        assertThat(runs).hasValue(1);
    }

    @Test
    void aTaskMayUseAMeterItself() throws Exception {
        StackMeter meter = StackMeter.open();
        Task nesting = () ->
                assertThat(meter.run(1024, InPlaceTest::forever).overflowed()).isTrue();

        onThread(LARGE, () -> {
            Measurement outer = meter.measure(nesting, MIB);

            assertThat(outer.outcome()).isEqualTo(new Outcome(false, null));
            assertThat(outer.peakBytes()).isLessThan(MIB / 4);
        });
    }

    @Test
    void theCallerGetsItsWholeStackBackClean() throws Exception {
        StackMeter meter = StackMeter.open();

        onThread(LARGE, () -> {
            long before = meter.remainingBytes();
            for (long budget = 0; budget < 20 * MIB; budget = 4 * budget + 1000) {
                assertThat(meter.run(budget, InPlaceTest::forever).overflowed()).isTrue();
            }
            assertThat(meter.measure(InPlaceTest::forever, 0).outcome().overflowed())
                    .isTrue();

            ThreadStack stack = ThreadStack.current().orElseThrow();
            long top = stack.base() - MIB / 4;
            assertThat(stack.firstOtherThan(0, top - 20 * MIB, top)).isEqualTo(top);
            assertThat(meter.remainingBytes()).isBetween(before - 1024, before + 1024);
            descendTo(meter, MIB);
        });
    }

    private static void descendTo(StackMeter meter, long remainingBytes) {
        if (meter.remainingBytes() > remainingBytes) {
            descendTo(meter, remainingBytes);
        }
    }

    @SuppressWarnings("InfiniteRecursion")
    private static void forever() {
        forever();
    }

    private static void onThread(long stackBytes, Runnable body) throws Exception {
        FutureTask<Boolean> task = new FutureTask<>(body, true);
        new Thread(null, task, "caller", stackBytes).start();
        task.get();
    }
}
