package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.internal.worker.Harness;
import dev.stackmark.drivers.internal.worker.Probe;
import dev.stackmark.drivers.internal.worker.TestRun;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.recorder.StackMeter;
import java.util.List;
import java.util.Optional;

/** Runs one of the {@link Samples} in a real worker. */
public final class MethodHarness implements Harness {
    private final String file;

    public MethodHarness(List<String> arguments) {
        file = arguments.get(0);
    }

    @Override
    public Calibration calibrate(StackMeter meter) {
        return new Calibration(0, 0);
    }

    @Override
    public void runFile(Probe probe) {
        for (Samples.Case test : Samples.named(file)) {
            Optional<TestRun> run = probe.begin(test.name());
            if (run.isPresent()) {
                Throwable thrown = run.get().run(test.code()).thrown();
                run.get().end(thrown == null ? Status.OK : Status.FAILED, thrown == null ? "" : thrown.toString());
            }
        }
    }
}
