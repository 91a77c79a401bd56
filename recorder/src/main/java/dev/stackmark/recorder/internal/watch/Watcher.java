package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.sighting.BuildTools;
import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.WatchOptions;
import dev.stackmark.recorder.internal.frames.Diagnostics;
import dev.stackmark.recorder.internal.hooks.Hook;
import dev.stackmark.recorder.internal.hooks.Switchboard;
import dev.stackmark.recorder.internal.tide.Census;
import dev.stackmark.recorder.internal.tide.SideWork;
import dev.stackmark.recorder.internal.tide.ThreadHooks;
import dev.stackmark.recorder.internal.tide.TrackedThread;
import dev.stackmark.recorder.internal.tide.Zones;
import dev.stackmark.recorder.internal.vm.RunningVm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.instrument.Instrumentation;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Watches a JVM: it connects the hooks, and then brings the journal up to date from a thread of its own. */
public final class Watcher {
    private static final long STACK_BYTES = 1L << 20;
    private static final long PAUSE_MILLIS = 200;

    /** Looking at a thread takes some microseconds, so this keeps the agent to about a hundredth of one core. */
    private static final int THREADS_FOR_EACH_MILLI = 2;

    private final WatchOptions options;
    private final Path agentJar;
    private final Census census;
    private final SideWork sideWork;
    private final Pools pools = new Pools();
    private final DeepStacks stacks;
    private final TestTracker tests;
    private final LaunchNotes notes = new LaunchNotes();
    private final Journal journal;

    private Watcher(WatchOptions options, Path agentJar) throws IOException {
        this.options = options;
        this.agentJar = agentJar;
        Zones zones = Zones.survey();
        census = new Census(zones);
        sideWork = new SideWork(census);
        stacks = new DeepStacks(zones.memory());
        tests = new TestTracker(census, sideWork, pools, stacks);
        journal = new Journal(zones, census, pools, stacks, tests, notes);
        journal.writeInto(options.directory());
    }

    /** Starts to watch. Nothing of that is done on the calling thread, whose stack is the program's. */
    public static void start(String argument, Instrumentation instrumentation) throws InterruptedException {
        var ready = new CountDownLatch(1);
        Runnable work = new Runnable() {
            @Override
            public void run() {
                Optional<Watcher> watcher;
                try {
                    watcher = connect(argument, instrumentation);
                } finally {
                    ready.countDown();
                }
                watcher.ifPresent(Watcher::keepJournal);
            }
        };
        // In the JVM's own group, the program does not come across it.
        var thread =
                new Thread(Thread.currentThread().getThreadGroup().getParent(), work, Owner.AGENT_THREAD, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        ready.await();
    }

    private static Optional<Watcher> connect(String argument, Instrumentation instrumentation) {
        try {
            Optional<Switchboard> existing = Switchboard.existing();
            if (existing.isPresent()) {
                existing.get().call(Hook.AGENT_REPEATED, argument);
                return Optional.empty();
            }
            var watcher = new Watcher(WatchOptions.parse(argument), agentJar(argument));
            watcher.rehearse();
            Switchboard.install(watcher.listeners(), instrumentation);
            return Optional.of(watcher);
        } catch (IOException | RuntimeException | LinkageError e) {
            boolean linux = System.getProperty("os.name").equals("Linux");
            Diagnostics.warn("this JVM is not watched: " + (linux ? e.getMessage() : "that needs Linux"));
            return Optional.empty();
        }
    }

    /** The jar as the JVM was given it, which is where other JVMs will find it too. */
    private static Path agentJar(String argument) {
        String option = RunningVm.options().stream()
                .filter(each -> WatchOptions.isAgentOption(each) && each.endsWith("=" + argument))
                .findFirst()
                .orElseThrow();
        return Path.of(option.substring(option.indexOf(':') + 1, option.indexOf('=')))
                .toAbsolutePath();
    }

    /** Loads what the program's threads will run of the agent, as that would take more of their stacks than they do. */
    private void rehearse() {
        sideWork.wake();
        for (TrackedThread thread : census.alive()) {
            thread.read();
            stacks.offerForPool(thread);
            new Pools().addEnded(thread);
        }
    }

    private Map<Hook, BiConsumer<Object, Object>> listeners() {
        Map<Hook, BiConsumer<Object, Object>> listeners = ThreadHooks.of(census, sideWork, this::threadEnded);
        listeners.put(Hook.METER_MEASURED, (measurement, nothing) -> measured(new Foreign(measurement)));
        listeners.put(Hook.JVM_ENDS, (none, nothing) -> jvmEnds());
        listeners.put(Hook.AGENT_REPEATED, (argument, nothing) -> alsoWriteFor(argument.toString()));
        if (options.children()) {
            listeners.put(Hook.PROCESS_STARTS, (builder, nothing) -> processStarts((ProcessBuilder) builder));
        }

        Consumer<String> classStarts = options.capture() ? notes::capture : className -> {};
        var platform = new PlatformEvents(tests, classStarts);
        listeners.put(Hook.PLATFORM_STARTED, tests.betweenLaps(platform::started));
        listeners.put(Hook.PLATFORM_FINISHED, tests.betweenLaps(platform::finished));
        listeners.put(Hook.PLATFORM_SKIPPED, tests.betweenLaps(platform::skipped));

        var junit4 = new Junit4Events(tests, classStarts);
        Map<Hook, BiConsumer<Object, Object>> alone = Map.of(
                Hook.JUNIT4_RUNNER_STARTED, junit4::runnerStarted,
                Hook.JUNIT4_RUNNER_FINISHED, junit4::runnerFinished,
                Hook.JUNIT4_STARTED, junit4::started,
                Hook.JUNIT4_FINISHED, junit4::finished,
                Hook.JUNIT4_IGNORED, junit4::ignored,
                Hook.JUNIT4_FAILED, junit4::failed,
                Hook.JUNIT4_ABORTED, junit4::aborted,
                Hook.TESTNG_INVOCATION, new TestNgEvents(tests)::invocation);
        alone.forEach((hook, listener) -> {
            BiConsumer<Object, Object> measured = tests.betweenLaps(listener);
            listeners.put(hook, (first, second) -> {
                if (!platform.isUsed()) {
                    measured.accept(first, second);
                }
            });
        });
        return listeners;
    }

    private void threadEnded(TrackedThread thread) {
        stacks.offerForPool(thread);
        tests.offerEnded(thread);
        pools.addEnded(thread);
    }

    /** A test with a budget runs inside a meter, which wipes its marks out. */
    private void measured(Foreign measurement) {
        TrackedThread thread = census.current();
        if (thread != null && !measurement.get("outcome").is("overflowed")) {
            thread.credit((Long) measurement.get("peakBytes").object());
        }
    }

    private void processStarts(ProcessBuilder process) {
        if (!process.command().isEmpty()) {
            options.apply(process, agentJar, BuildTools.isStartedBy(process.command()));
        }
    }

    private void alsoWriteFor(String argument) {
        try {
            journal.writeInto(WatchOptions.parse(argument).directory());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void jvmEnds() {
        try {
            journal.finish();
        } catch (IOException e) {
            Diagnostics.warn("cannot save what was seen of this JVM: " + e.getMessage());
        }
    }

    private void keepJournal() {
        try {
            while (true) {
                int threads = update();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS + threads / THREADS_FOR_EACH_MILLI));
                Thread.interrupted();
            }
        } catch (IOException | RuntimeException e) {
            Diagnostics.warn("cannot save what is seen of this JVM: " + e.getMessage());
        }
    }

    private int update() throws IOException {
        try {
            return journal.update();
        } catch (OutOfMemoryError programsTrouble) {
            return 0; // The next round may have more luck.
        }
    }
}
