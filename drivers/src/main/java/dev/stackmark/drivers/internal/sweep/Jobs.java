package dev.stackmark.drivers.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs jobs side by side. */
public final class Jobs {
    private Jobs() {}

    /** The results in the order of the jobs. The first failure cancels the rest, and is thrown once they have stopped. */
    public static <T> List<T> runAll(List<Supplier<T>> jobs, int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            try {
                return await(jobs, new ExecutorCompletionService<>(pool));
            } finally {
                pool.shutdownNow();
                pool.awaitTermination(1, TimeUnit.MINUTES);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }

    private static <T> List<T> await(List<Supplier<T>> jobs, ExecutorCompletionService<T> service)
            throws InterruptedException, ExecutionException {
        List<Future<T>> futures =
                jobs.stream().map(job -> service.submit(job::get)).toList();
        for (int finished = 0; finished < futures.size(); finished++) {
            service.take().get();
        }
        List<T> results = new ArrayList<>();
        for (Future<T> future : futures) {
            results.add(future.get());
        }
        return results;
    }
}
