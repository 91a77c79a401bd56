package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.drivers.internal.worker.Harness;
import dev.stackmark.drivers.internal.worker.Probe;
import dev.stackmark.recorder.StackMeter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one test class on the JUnit Platform, pass after pass. */
public final class JunitHarness implements Harness {
    /**
     * An allowance for what a real run has besides JUnit's frames: those of the build tool, and reflection before it is
     * warm. Surefire's come to 1.7 KiB.
     */
    private static final long RUNNER_BYTES = 2048;

    private final String testClass;
    private final Requests requests;
    private final Map<String, Duration> durations = new HashMap<>();

    /** Made in the first pass, since starting JUnit takes stack too. */
    private @Nullable Launcher launcher;

    /** Null in a plain run. */
    private @Nullable StackMeter meter;

    /** The arguments are the class's name, and then {@link Requests#toArguments()}. */
    public JunitHarness(List<String> arguments) {
        testClass = arguments.get(0);
        requests = Requests.fromArguments(arguments.subList(1, arguments.size()));
        requests.properties().forEach(System::setProperty);
        Recollection.clear();
    }

    @Override
    public Calibration calibrate(StackMeter meter) throws NoSuchMethodException {
        this.meter = meter;
        long entryBytes = Yardstick.entryBytes(meter);
        return new Calibration(entryBytes, RUNNER_BYTES + entryBytes);
    }

    @Override
    public void runFile(Probe probe) throws ClassNotFoundException {
        launcher = launcher != null ? launcher : LauncherFactory.create();
        TestPlan plan = launcher.discover(requests.forClass(Requests.load(testClass), probe::wantsAny));
        LongSupplier depth = meter == null ? () -> 0 : new LauncherDepth(meter)::here;
        var listener = new PassListener(plan, testClass, probe, depth, durations);
        launcher.execute(plan, listener);
        if (listener.problem().isPresent()) {
            throw new IllegalStateException(listener.problem().get());
        }
    }
}
