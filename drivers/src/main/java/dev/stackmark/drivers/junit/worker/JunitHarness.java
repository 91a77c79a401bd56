package dev.stackmark.drivers.junit.worker;

import dev.stackmark.drivers.worker.Harness;
import dev.stackmark.drivers.worker.Probe;
import dev.stackmark.recorder.StackMeter;
import java.util.List;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one test class on the JUnit Platform, pass after pass. */
public final class JunitHarness implements Harness {
    private final String testClass;
    private final Requests requests;
    private final Launcher launcher = LauncherFactory.create();
    private final OtherThreads otherThreads = new OtherThreads();

    /** The arguments are the class's name, and then {@link Requests#toArguments()}. */
    public JunitHarness(List<String> arguments) {
        testClass = arguments.get(0);
        requests = Requests.fromArguments(arguments.subList(1, arguments.size()));
    }

    @Override
    public Calibration calibrate(StackMeter meter) throws NoSuchMethodException {
        return Yardstick.calibrate(meter);
    }

    @Override
    public void runFile(Probe probe) throws ClassNotFoundException {
        TestPlan plan = launcher.discover(requests.forClass(Requests.load(testClass)));
        var listener = new PassListener(plan, testClass, probe, otherThreads);
        launcher.execute(plan, listener);
        if (listener.problem().isPresent()) {
            throw new IllegalStateException(listener.problem().get());
        }
    }
}
