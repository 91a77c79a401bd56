package dev.stackmark.drivers.junit.worker;

import dev.stackmark.drivers.worker.Harness.Calibration;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Task;
import java.util.List;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherFactory;

/** A test of known depth, for both Jupiter and JUnit 4, that shows how much stack lies above a test's own frames. */
public final class Yardstick {
    /** Deep enough to outweigh what JUnit does on the side, class loading included, even in compiled frames. */
    private static final int LEVELS = 4000;

    private static final long EXPECTED_BYTES = 1 << 20;
    private static final long ALIGNMENT = 16;

    private static int wanted;

    private int level;

    static Calibration calibrate(StackMeter meter) throws NoSuchMethodException {
        Task call = new Gate.Call(Yardstick.class.getMethod("descend"), new Yardstick(), new Object[0]);
        peak(meter, call, 1); // Loading and linking make a first run deeper.
        long shallow = peak(meter, call, LEVELS);
        long recursion = peak(meter, call, 2 * LEVELS) - shallow;
        long underJunit = peak(meter, Yardstick::runUnderJunit, LEVELS);
        return new Calibration(
                Math.max(0, shallow - recursion) / ALIGNMENT * ALIGNMENT, Math.max(0, underJunit - recursion) + 2048);
    }

    @org.junit.Test
    @org.junit.jupiter.api.Test
    public void descend() {
        if (++level < wanted) {
            descend();
        }
        level = 0;
    }

    private static long peak(StackMeter meter, Task task, int depth) {
        wanted = depth;
        return meter.measure(task, EXPECTED_BYTES).peakBytes();
    }

    private static void runUnderJunit() {
        LauncherConfig bare = LauncherConfig.builder()
                .enableTestExecutionListenerAutoRegistration(false)
                .build();
        LauncherFactory.create(bare).execute(new Requests(List.of(), List.of()).forClass(Yardstick.class));
    }
}
