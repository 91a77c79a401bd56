package dev.stackmark.drivers.internal.worker;

import dev.stackmark.drivers.internal.trial.Conditions;
import dev.stackmark.drivers.internal.trial.Plan;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.Technique;
import dev.stackmark.recorder.intermodule.WorkerJvm;
import dev.stackmark.recorder.intermodule.aside.OtherThreads;
import dev.stackmark.recorder.intermodule.aside.OutsideMark;
import dev.stackmark.recorder.intermodule.sighting.UniqueNames;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The main class of a worker JVM. It serves a file pass after pass, and perhaps more files, until the sweep hangs up. */
public final class Worker {
    /** Room for the harness, beside that for a test which it runs on its own thread. */
    private static final long HARNESS_STACK_BYTES = 8L << 20;

    private static final int LONGEST_PROBLEM = 500;

    private final Wire wire;
    private final Optional<OtherThreads> otherThreads;
    private @Nullable Harness harness;

    /** Null in a plain run. */
    private @Nullable Gauge gauge;

    private Worker(Wire wire, Optional<OtherThreads> otherThreads) {
        this.wire = wire;
        this.otherThreads = otherThreads;
    }

    /** The one argument is the path of the sweep's socket. */
    public static void main(String[] args) throws IOException, InterruptedException {
        var wire = new Wire(SocketChannel.open(UnixDomainSocketAddress.of(args[0])));
        Assignment first = wire.receiveFirstAssignment();
        if (first.isPlain()) {
            serve(first, wire);
        } else {
            WorkerJvm.quickenInterpreter();
            var harness =
                    new Thread(null, () -> serve(first, wire), "main", first.ceilingBytes() + HARNESS_STACK_BYTES);
            harness.start();
            harness.join(); // Or the end of this thread would be charged to a test.
        }
    }

    private static void serve(Assignment first, Wire wire) {
        try {
            var worker = new Worker(wire, first.otherThreads() ? OtherThreads.besideThisThread() : Optional.empty());
            worker.take(first);
            while (true) {
                wire.receive(worker::take, worker::runPass);
                Thread.interrupted();
            }
        } catch (Throwable problem) {
            wire.send(new Event.Finished(describe(problem)));
        } finally {
            // Threads and shutdown hooks that tests left behind must not keep the JVM alive.
            Runtime.getRuntime().halt(0);
        }
    }

    private void take(Assignment assignment) {
        try {
            Harness created = Class.forName(assignment.harnessClass())
                    .asSubclass(Harness.class)
                    .getConstructor(List.class)
                    .newInstance(assignment.arguments());
            harness = created;
            wire.send(new Event.Ready(
                    assignment.isPlain() ? conditions("none", 0, List.of()) : calibrate(created, assignment)));
        } catch (Exception e) {
            throw new IllegalStateException(
                    describe(e instanceof InvocationTargetException wrapper ? wrapper.getTargetException() : e), e);
        }
    }

    private Conditions calibrate(Harness created, Assignment assignment) throws Exception {
        StackMeter meter = StackMeter.open(assignment.ceilingBytes());
        Harness.Calibration calibration = created.calibrate(meter);
        gauge = new Gauge(meter, calibration.entryBytes(), assignment.ceilingBytes());
        List<String> caveats = new ArrayList<>();
        if (meter.technique() != Technique.PAINTING) {
            caveats.add(
                    "frames were counted and not painted, so first runs, set-up and the JIT's frames were not measured");
        }
        if (!meter.seesCaughtOverflows()) {
            caveats.add("on this JVM, a test that catches its own overflow may show too small a need");
        }
        if (assignment.otherThreads() && otherThreads.isEmpty()) {
            caveats.add("work on other threads was not measured, as that needs HotSpot on Linux");
        }
        String method = meter.technique().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return conditions(method, meter.overheadBytes() + calibration.outerBytes(), caveats);
    }

    private void runPass(Plan plan) {
        Optional<OutsideMark> outside =
                gauge != null && plan.isSurvey() ? OutsideMark.start(gauge.meter()) : Optional.empty();
        var surroundings = new Surroundings(otherThreads, outside);
        try {
            Objects.requireNonNull(harness).runFile(new Probe(plan, gauge, surroundings, wire));
            surroundings.passEnds().map(Event.Ended::new).ifPresent(wire::send);
            wire.send(new Event.Finished(""));
        } catch (Throwable problem) {
            wire.send(new Event.Finished(describe(problem)));
        }
    }

    private static String describe(Throwable problem) {
        String message = problem instanceof Exception ? problem.getMessage() : null;
        return UniqueNames.portable(
                message == null || message.isBlank() ? problem.toString() : message, LONGEST_PROBLEM);
    }

    private static Conditions conditions(String method, long overheadBytes, List<String> caveats) {
        String jvm = System.getProperty("java.vm.name") + " " + System.getProperty("java.vm.version");
        return new Conditions(jvm, Conditions.thisPlatform(), method, overheadBytes, caveats);
    }
}
