package dev.stackmark.drivers.internal.natives;

import dev.stackmark.recorder.intermodule.sighting.PoolSighting;
import dev.stackmark.records.intermodule.threads.ThreadPool.Sizing;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;

/**
 * One thread, as the tracer saw it.
 *
 * @param program the name of its executable
 * @param name {@code main} for the first of a process, and empty if it was given none
 * @param linkedBytes the default size of its program's threads under musl
 * @param hasGuard whether it faults when it overflows; a stack that the program supplies has no guard page
 * @param born when it began, on a clock that ticks whenever a thread begins or ends
 */
public record TracedThread(
        String program,
        String name,
        boolean isMain,
        Sizing sizing,
        Stack stack,
        long linkedBytes,
        boolean hasGuard,
        long born,
        long ended,
        Optional<Sample> sample) {

    /** Of equals, the order does not depend on which ended first. */
    public static final Comparator<TracedThread> BY_PEAK = Comparator.<TracedThread>comparingLong(
                    thread -> thread.stack.peakBytes)
            .thenComparing(TracedThread::label);

    /**
     * Its stack.
     *
     * @param overheadBytes the part that its frames never get: the environment, or its thread-local data
     */
    public record Stack(long sizeBytes, long peakBytes, long overheadBytes, long residentBytes, boolean overflowed) {
        public long neededBytes() {
            return peakBytes + overheadBytes;
        }
    }

    /** A copy of its live stack, in files whose names start with the path. */
    public record Sample(Path files, long depthBytes) {}

    String pool() {
        return PoolSighting.nameOf(name);
    }

    /** Names it within a sentence. */
    public String label() {
        String which = isMain ? "the main thread" : name.isEmpty() ? "an unnamed thread" : "thread " + pool();
        return which + " of " + program;
    }
}
