package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.TestNamer;
import dev.stackmark.recorder.intermodule.sighting.TestSighting;
import dev.stackmark.recorder.intermodule.sighting.UniqueNames;
import dev.stackmark.recorder.internal.tide.Census;
import dev.stackmark.recorder.internal.tide.SideWork;
import dev.stackmark.recorder.internal.tide.TrackedThread;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Charges stack to tests. Each event of a test framework ends a lap of its thread, which goes to the innermost test or class
 * that is open there, and starts the next.
 */
final class TestTracker {
    /** One run of a class. */
    private record Names(TestNamer namer, UniqueNames unique) {}

    private final Census census;
    private final SideWork sideWork;
    private final Pools pools;
    private final DeepStacks stacks;
    private final IdentityHashMap<Thread, Deque<Scope>> open = new IdentityHashMap<>();
    private final Map<String, Names> names = new HashMap<>();
    private final List<TestSighting> finished = new ArrayList<>();

    /** Threads that overflowed and ended. They join their pools once it is known whether a test meant them to. */
    private final List<TrackedThread> held = new ArrayList<>();

    private volatile boolean active;

    TestTracker(Census census, SideWork sideWork, Pools pools, DeepStacks stacks) {
        this.census = census;
        this.sideWork = sideWork;
        this.pools = pools;
        this.stacks = stacks;
    }

    /** Makes a listener run between two laps, so that its own use of the stack is charged to nothing. */
    BiConsumer<Object, Object> betweenLaps(BiConsumer<Object, Object> listener) {
        return (first, second) -> {
            TrackedThread thread = census.current();
            if (thread != null) {
                thread.read();
            }
            synchronized (this) {
                endLap(thread);
                listener.accept(first, second);
            }
            if (thread != null) {
                startLap(thread);
            }
        };
    }

    private void endLap(@Nullable TrackedThread thread) {
        Scope scope = innermost();
        if (thread != null) {
            sideWork.lead(thread);
        }
        SideWork.Result side = sideWork.turn();
        side.overflowed().stream().filter(TrackedThread::hasEnded).forEach(held::add);
        if (scope != null && thread != null) {
            long bytes = thread.lapBytes() - scope.originBytes;
            offerStack(scope, bytes, thread);
            scope.ownBytes = Math.max(scope.ownBytes, bytes);
            if (thread.lapOverflowed()) {
                scope.overflowed.add(thread);
            }
        }
        if (open.size() > 1) {
            open.values().forEach(scopes -> scopes.forEach(each -> each.parallel = true));
        } else if (scope != null && side.deepest() != null) {
            offerStack(scope, side.bytes(), side.deepest());
            scope.otherBytes = Math.max(scope.otherBytes, side.bytes());
            scope.overflowed.addAll(side.overflowed());
        }
        for (TrackedThread worker : Arrays.asList(thread, side.deepest())) {
            if (worker != null && !worker.lapOverflowed()) {
                stacks.offerForPool(worker);
            }
        }
    }

    private void offerStack(Scope scope, long bytes, TrackedThread thread) {
        if (scope.isTest() && bytes > Math.max(scope.ownBytes, scope.otherBytes) && !thread.lapOverflowed()) {
            stacks.offerForTest(scope.className, scope.name, bytes, thread);
        }
    }

    private void startLap(TrackedThread thread) {
        Scope scope = innermost();
        long originBytes = thread.startLap();
        if (scope != null && scope.originBytes < 0) {
            scope.originBytes = originBytes;
        }
    }

    /** Takes the stack of a thread that ends for the test that is running, as it will be gone by the end of that. */
    void offerEnded(TrackedThread thread) {
        if (active && thread.owner() == Owner.PROGRAM) {
            synchronized (this) {
                if (open.size() == 1) {
                    offerStack(open.values().iterator().next().element(), thread.lapBytes(), thread);
                }
            }
        }
    }

    /** Whether a test or class is running anywhere. */
    boolean isActive() {
        return active;
    }

    synchronized @Nullable Scope innermost() {
        Deque<Scope> scopes = open.get(Thread.currentThread());
        return scopes == null ? null : scopes.peek();
    }

    /** Whether this thread is in a test. What that runs through a framework of its own is part of it. */
    boolean isInTest() {
        Scope scope = innermost();
        return scope != null && scope.isTest();
    }

    void openClass(Object key, String className) {
        names.remove(className);
        open(new Scope(key, className, "", ""));
    }

    /** Opens the class's scope again, for frameworks that run its set-up piece by piece. */
    void resumeClass(Object key, String className) {
        open(new Scope(key, className, "", ""));
    }

    TestNamer namerOf(String className) {
        return namesOf(className).namer();
    }

    void openTest(Object key, String className, String name, String method) {
        open(new Scope(key, className, namesOf(className).unique().next(name), method));
    }

    /** Ends the innermost scope, if it is that of this object. */
    void close(Object key, TestSighting.Result result, String reason) {
        Deque<Scope> scopes = open.get(Thread.currentThread());
        if (scopes == null || !scopes.element().key.equals(key)) {
            return;
        }
        Scope scope = scopes.pop();
        if (scopes.isEmpty()) {
            open.remove(Thread.currentThread());
            active = !open.isEmpty();
        }
        scope.conclude(result, reason);
        finished.add(scope.sighting());
        // A test that passes although it overflows does so on purpose, and would on any stack.
        scope.overflowed.forEach(scope.isTest() && scope.passed() ? TrackedThread::excuseLap : stacks::offerForPool);
        held.forEach(pools::addEnded);
        held.clear();
    }

    /** Hands over the tests that have ended since the last call. */
    synchronized List<TestSighting> drain() {
        List<TestSighting> tests = List.copyOf(finished);
        finished.clear();
        return tests;
    }

    /** Lets go of the threads that wait for a verdict, as the JVM ends. */
    synchronized void finish() {
        sideWork.turn().overflowed().stream().filter(TrackedThread::hasEnded).forEach(held::add);
        held.forEach(pools::addEnded);
        held.clear();
    }

    private Names namesOf(String className) {
        return names.computeIfAbsent(className, name -> new Names(new TestNamer(name), new UniqueNames()));
    }

    private void open(Scope scope) {
        open.computeIfAbsent(Thread.currentThread(), thread -> new ArrayDeque<>())
                .push(scope);
        active = true;
    }
}
