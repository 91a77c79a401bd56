package dev.stackmark.recorder.intermodule;

import dev.stackmark.recorder.Task;
import dev.stackmark.recorder.internal.vm.ThreadLocals;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * One large thread for a series of tasks that must share their thread, such as a test with its set-up and clean-up. During
 * each it has the caller's thread-local values, context class loader and interrupts.
 */
public final class StandIn implements AutoCloseable {
    private final ExecutorService executor;
    private final Thread thread;

    public StandIn(long stackBytes) {
        String name = Thread.currentThread().getName();
        executor = Executors.newSingleThreadExecutor(work -> new Thread(null, work, name, stackBytes));
        thread = CompletableFuture.supplyAsync(Thread::currentThread, executor).join();
    }

    private record Ending(@Nullable Throwable thrown, boolean interrupted) {}

    /** Runs {@code task} while the caller waits, and throws what it throws. */
    public void run(Task task) throws Throwable {
        Thread caller = Thread.currentThread();
        Ending ending = await(CompletableFuture.supplyAsync(() -> runFor(caller, task), executor));
        if (ending.interrupted()) {
            caller.interrupt();
        }
        if (ending.thrown() != null) {
            throw ending.thrown();
        }
    }

    private Ending runFor(Thread caller, Task task) {
        thread.setContextClassLoader(caller.getContextClassLoader());
        ThreadLocals.swap(caller, thread);
        try {
            task.run();
            return new Ending(null, Thread.interrupted());
        } catch (Throwable thrown) {
            return new Ending(thrown, Thread.interrupted());
        } finally {
            ThreadLocals.swap(caller, thread);
        }
    }

    private Ending await(CompletableFuture<Ending> ending) throws ExecutionException {
        while (true) {
            try {
                return ending.get();
            } catch (InterruptedException meantForTheTask) {
                thread.interrupt();
            }
        }
    }

    @Override
    public void close() {
        executor.shutdown();
    }
}
