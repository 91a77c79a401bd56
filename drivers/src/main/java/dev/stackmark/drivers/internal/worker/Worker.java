package dev.stackmark.drivers.internal.worker;

import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.recorder.StackMeter;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The main class of a worker JVM. It serves one file, pass after pass, until the sweep hangs up. */
public final class Worker {
    /** Room for the harness, beside that for a test which it runs on its own thread. */
    private static final long HARNESS_STACK_BYTES = 8L << 20;

    private static final int LONGEST_PROBLEM = 500;

    private Worker() {}

    /** The one argument is the path of the sweep's socket. */
    public static void main(String[] args) throws IOException {
        var wire = new Wire(SocketChannel.open(UnixDomainSocketAddress.of(args[0])));
        Assignment assignment = wire.receiveAssignment();
        new Thread(null, () -> serve(assignment, wire), "main", assignment.ceilingBytes() + HARNESS_STACK_BYTES)
                .start();
    }

    private static void serve(Assignment assignment, Wire wire) {
        try {
            StackMeter meter = StackMeter.open(assignment.ceilingBytes());
            Harness harness = create(assignment);
            Harness.Calibration calibration = harness.calibrate(meter);
            var gauge = new Gauge(meter, calibration.entryBytes(), assignment.ceilingBytes());
            wire.send(new Event.Ready(conditions(meter, calibration)));
            while (true) {
                Plan plan = wire.receivePlan();
                wire.send(new Event.Finished(runPass(harness, new Probe(plan, gauge, wire))));
                Thread.interrupted();
            }
        } catch (Throwable problem) {
            wire.send(new Event.Finished(describe(problem)));
        } finally {
            // Threads and shutdown hooks that tests left behind must not keep the JVM alive.
            Runtime.getRuntime().halt(0);
        }
    }

    private static Harness create(Assignment assignment) throws Throwable {
        try {
            return Class.forName(assignment.harnessClass())
                    .asSubclass(Harness.class)
                    .getConstructor(List.class)
                    .newInstance(assignment.arguments());
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }

    private static String runPass(Harness harness, Probe probe) {
        try {
            harness.runFile(probe);
            return "";
        } catch (Throwable problem) {
            return describe(problem);
        }
    }

    private static String describe(Throwable problem) {
        String message = problem instanceof Exception ? problem.getMessage() : null;
        return Wire.portable(message == null || message.isBlank() ? problem.toString() : message, LONGEST_PROBLEM);
    }

    private static Conditions conditions(StackMeter meter, Harness.Calibration calibration) {
        return new Conditions(
                System.getProperty("java.vm.name") + " " + System.getProperty("java.vm.version"),
                Conditions.thisPlatform(),
                meter.technique().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                meter.overheadBytes() + calibration.outerBytes());
    }
}
