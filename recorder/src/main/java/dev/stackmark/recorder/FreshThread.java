package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadLocals;
import org.jspecify.annotations.Nullable;

/** A thread for one plan, standing in for a caller whose own stack will not do. */
final class FreshThread extends Thread {
    private final Thread caller = Thread.currentThread();
    private final Ballast.Plan plan;
    private final long seed;
    private @Nullable Throwable failure;

    private FreshThread(Ballast.Plan plan, long seed, long stackBytes) {
        super(null, null, Thread.currentThread().getName(), stackBytes);
        this.plan = plan;
        this.seed = seed;
    }

    /** Follows {@code plan} and waits for the end. The C library may hand out a cached stack of up to four times the size. */
    static void follow(Ballast.Plan plan, long seed, long stackBytes) {
        FreshThread thread = new FreshThread(plan, seed, stackBytes);
        thread.start();
        thread.await();
        if (thread.failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (thread.failure instanceof Error error) {
            throw error;
        }
    }

    @Override
    public void run() {
        ThreadLocals.swap(caller, this);
        try {
            PaddedRungs.BALLAST.follow(plan, seed);
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            ThreadLocals.swap(caller, this);
        }
    }

    /** An interrupt is meant for the task, so it is passed on, and handed back if the task leaves it pending. */
    private void await() {
        while (isAlive()) {
            try {
                join();
            } catch (InterruptedException e) {
                interrupt();
            }
        }
        if (isInterrupted()) {
            caller.interrupt();
        }
    }
}
