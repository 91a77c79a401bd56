package dev.stackmark.recorder.internal.tide;

import dev.stackmark.recorder.intermodule.sighting.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The work that the program's other threads do during a stretch of time, such as a test. A thread that wakes up in it
 * starts a new lap, so that it is not charged for what it did before. Any other counts once it passes its own record.
 */
public final class SideWork {
    /**
     * What a stretch saw.
     *
     * @param deepest the thread that went furthest, with its bytes; null if none did any work
     * @param settableBytes the most among those that {@code -Xss} sizes
     * @param overflowed the threads that ran out of stack
     */
    public record Result(
            @Nullable TrackedThread deepest, long bytes, long settableBytes, List<TrackedThread> overflowed) {}

    private final Census census;
    private final Set<TrackedThread> leading = ConcurrentHashMap.newKeySet();
    private final Set<TrackedThread> woken = ConcurrentHashMap.newKeySet();

    /** How deep each thread's lap was when the stretch began. */
    private Map<TrackedThread, Long> before = new HashMap<>();

    private final List<TrackedThread> overflowed = new ArrayList<>();
    private @Nullable TrackedThread deepest;
    private long deepestBytes;
    private long settableBytes;
    private volatile boolean started;

    /** Spares the usual leader the frames of a look-up, which would count as its test's. */
    private volatile @Nullable Thread lastLeader;

    public SideWork(Census census) {
        this.census = census;
    }

    /** Says that a thread runs tests itself. It then starts its own laps, and its work is never on the side. */
    public void lead(TrackedThread thread) {
        leading.add(thread);
        lastLeader = thread.thread();
    }

    /** To be called on a thread that has stopped waiting. */
    public void wake() {
        TrackedThread thread = started && Thread.currentThread() != lastLeader ? census.current() : null;
        if (thread != null && isOnTheSide(thread) && !thread.hasEnded() && woken.add(thread)) {
            thread.read();
            // It may have begun its work without waiting first.
            noteIfDeeper(thread);
            thread.startLap();
        }
    }

    /** To be called on a thread that has ended. Returns whether the next result will have it among the overflowed. */
    public synchronized boolean end(TrackedThread thread) {
        if (started && isOnTheSide(thread)) {
            if (woken.remove(thread)) {
                note(thread);
            } else {
                noteIfDeeper(thread);
            }
        }
        leading.remove(thread);
        before.remove(thread);
        return overflowed.contains(thread);
    }

    /** Ends a stretch, and begins the next. */
    public synchronized Result turn() {
        Map<TrackedThread, Long> now = new HashMap<>();
        for (TrackedThread thread : census.alive()) {
            if (isOnTheSide(thread)) {
                look(thread);
                now.put(thread, thread.lapBytes());
            }
        }
        var result = started
                ? new Result(deepest, deepestBytes, settableBytes, List.copyOf(overflowed))
                : new Result(null, 0, 0, List.of());
        before = now;
        overflowed.clear();
        deepest = null;
        deepestBytes = 0;
        settableBytes = 0;
        started = true;
        return result;
    }

    private void look(TrackedThread thread) {
        if (woken.remove(thread)) {
            thread.read();
            note(thread);
            return;
        }
        if (!before.containsKey(thread) || thread.thread().getState() == Thread.State.RUNNABLE) {
            thread.read();
        } else {
            thread.readIfRisen();
        }
        noteIfDeeper(thread);
    }

    private boolean isOnTheSide(TrackedThread thread) {
        return thread.owner() == Owner.PROGRAM && !leading.contains(thread);
    }

    private synchronized void noteIfDeeper(TrackedThread thread) {
        if (thread.lapBytes() > before.getOrDefault(thread, 0L)) {
            note(thread);
        }
    }

    private void note(TrackedThread thread) {
        if (thread.lapBytes() > deepestBytes) {
            deepest = thread;
            deepestBytes = thread.lapBytes();
        }
        settableBytes = Math.max(settableBytes, thread.bounds().ownSize() ? 0 : thread.lapBytes());
        if (thread.lapOverflowed() && !overflowed.contains(thread)) {
            overflowed.add(thread);
        }
    }
}
