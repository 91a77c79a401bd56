package dev.stackmark.drivers.internal.command;

import dev.stackmark.drivers.internal.natives.SizeNotes;
import dev.stackmark.drivers.internal.natives.TracedThread;
import dev.stackmark.drivers.internal.natives.unwind.Backtrace;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** What the files of one sweep learn together, beyond their figures. */
final class Insights {
    /** As many as the records keep. Each costs a second of gdb, so a suite of many files must not trace them all. */
    private static final int MOST_TRACES = 10;

    private final SizeNotes sizes = new SizeNotes();
    private final NavigableSet<String> gaps = new ConcurrentSkipListSet<>();
    private final Map<List<String>, Long> tracedPeaks = new HashMap<>();
    private final AtomicInteger crashes = new AtomicInteger();

    void note(TracedThread thread) {
        sizes.add(thread);
    }

    void note(Collection<String> unmeasured) {
        gaps.addAll(unmeasured);
    }

    /** What must be said beside the advice. */
    List<String> caveats() {
        return Stream.concat(sizes.notes().stream(), gaps.stream()).toList();
    }

    List<String> traceIfAmongDeepest(List<String> command, TracedThread overflowed) {
        return isAmongDeepest(command, overflowed.stack().peakBytes()) ? trace(overflowed) : List.of();
    }

    List<String> traceOfCrash(TracedThread overflowed) {
        return crashes.incrementAndGet() <= MOST_TRACES ? trace(overflowed) : List.of();
    }

    private synchronized boolean isAmongDeepest(List<String> command, long peakBytes) {
        tracedPeaks.remove(command);
        if (tracedPeaks.values().stream().filter(known -> known >= peakBytes).count() >= MOST_TRACES) {
            return false;
        }
        tracedPeaks.put(command, peakBytes);
        return true;
    }

    private List<String> trace(TracedThread thread) {
        Backtrace.obstacle().ifPresent(gaps::add);
        return thread.sample().map(sample -> Backtrace.of(sample.files())).orElse(List.of());
    }
}
