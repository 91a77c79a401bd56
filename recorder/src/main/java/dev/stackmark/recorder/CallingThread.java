package dev.stackmark.recorder;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Runs plans in place, so that a task keeps its thread, with its locks and all that is kept by thread. */
final class CallingThread {
    private static final Set<Thread> BUSY = ConcurrentHashMap.newKeySet();

    private CallingThread() {}

    /**
     * Whether the thread can take a task. A virtual thread has no stack of its own, and on one that is running a task
     * already, a second would spoil the first one's paint.
     */
    static boolean isFree() {
        Thread thread = Thread.currentThread();
        return !(thread instanceof FreshThread)
                && !BUSY.contains(thread)
                && !thread.getClass().getName().equals("java.lang.VirtualThread");
    }

    static void follow(Ballast.Plan plan, long seed) {
        boolean outermost = BUSY.add(Thread.currentThread());
        try {
            PaddedRungs.BALLAST.follow(plan, seed);
        } finally {
            if (outermost) {
                BUSY.remove(Thread.currentThread());
            }
        }
    }
}
