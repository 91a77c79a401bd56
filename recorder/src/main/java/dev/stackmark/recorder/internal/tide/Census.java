package dev.stackmark.recorder.internal.tide;

import dev.stackmark.recorder.internal.vm.ThreadBounds;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The threads of this JVM. One that ends is read by itself, at the last moment: the C library then drops its pages. */
public final class Census {
    private static final int MOST_ENDED = 4096;

    /** A JVM has one census. */
    private static final ThreadLocal<TrackedThread> CURRENT = new ThreadLocal<>();

    private final Zones zones;
    private final ThreadGroup root = rootGroup();

    /** An ended thread stays until it is dead, so that it is not taken for a new one meanwhile. */
    private final IdentityHashMap<Thread, TrackedThread> threads = new IdentityHashMap<>();

    private int ended;

    public Census(Zones zones) {
        this.zones = zones;
    }

    private static ThreadGroup rootGroup() {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        while (group.getParent() != null) {
            group = group.getParent();
        }
        return group;
    }

    /** Null on a virtual thread, whose frames lie on its carrier's stack. */
    public @Nullable TrackedThread current() {
        Thread thread = Thread.currentThread();
        TrackedThread known = CURRENT.get();
        if (known == null || known.thread() != thread) {
            known = track(thread);
            CURRENT.set(known);
        }
        return known;
    }

    /** To be called on a thread that is about to end. */
    public @Nullable TrackedThread endCurrent() {
        TrackedThread thread = track(Thread.currentThread());
        if (thread != null) {
            thread.end();
            countEnded();
        }
        return thread;
    }

    public synchronized List<TrackedThread> alive() {
        Thread[] all = new Thread[threads.size() + 16];
        int count;
        while ((count = root.enumerate(all)) == all.length) {
            all = new Thread[2 * all.length];
        }
        List<TrackedThread> alive = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            TrackedThread thread = track(all[i]);
            if (thread != null && !thread.hasEnded()) {
                alive.add(thread);
            }
        }
        forgetTheDead();
        return alive;
    }

    /** While the lock is held, a thread that is not yet known cannot get past its end, so its description stays. */
    private synchronized @Nullable TrackedThread track(Thread thread) {
        TrackedThread known = threads.get(thread);
        if (known == null) {
            ThreadBounds bounds = ThreadBounds.of(thread).orElse(null);
            if (bounds != null) {
                known = new TrackedThread(thread, bounds, zones);
                threads.put(thread, known);
            }
        }
        return known;
    }

    private synchronized void countEnded() {
        if (++ended > MOST_ENDED) {
            forgetTheDead();
        }
    }

    private void forgetTheDead() {
        ended = 0;
        for (Iterator<Thread> known = threads.keySet().iterator(); known.hasNext(); ) {
            if (!known.next().isAlive()) {
                known.remove();
            }
        }
    }
}
