package dev.stackmark.drivers.internal.natives;

import dev.stackmark.drivers.internal.StackSizes;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.records.intermodule.threads.ThreadPool.Sizing;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Advice for the threads that {@code ulimit -s} does not size, here or on a system with musl. */
public final class SizeNotes {
    private static final int MOST_NOTES = 5;
    private static final Comparator<TracedThread> BY_NEED = Comparator.<TracedThread, Boolean>comparing(
                    thread -> thread.stack().overflowed())
            .thenComparingLong(thread -> thread.stack().neededBytes())
            .thenComparing(TracedThread::label);

    /** The neediest of the threads that one setting sizes. */
    private final Map<String, TracedThread> neediest = new TreeMap<>();

    public synchronized void add(TracedThread thread) {
        if (!thread.isMain()) {
            String setting = thread.sizing() == Sizing.OWN
                    ? thread.label()
                    : thread.sizing().name();
            neediest.merge(setting, thread, BinaryOperator.maxBy(BY_NEED));
        }
    }

    /** Clauses about the neediest threads. */
    public synchronized List<String> notes() {
        return neediest.values().stream()
                .sorted(BY_NEED.reversed())
                .flatMap(thread -> Stream.of(
                                noteOn(thread), misfit(thread).map(misfit -> thread.label() + " " + misfit))
                        .flatMap(Optional::stream))
                .limit(MOST_NOTES)
                .toList();
    }

    /** Says so, as the predicate of a sentence, if a thread of the default size would overflow under musl. */
    public static Optional<String> misfit(TracedThread thread) {
        boolean isDefault = thread.sizing() == Sizing.LIBC || thread.sizing() == Sizing.MUSL;
        if (!isDefault || thread.stack().overflowed() || thread.stack().peakBytes() <= thread.linkedBytes()) {
            return Optional.empty();
        }
        return Optional.of("would not fit musl's default of " + thread.linkedBytes() / 1024
                + " KiB, as on Alpine; link with " + Sizing.MUSL.setting(suggestedKb(thread)));
    }

    private static Optional<String> noteOn(TracedThread thread) {
        TracedThread.Stack stack = thread.stack();
        if (thread.sizing() == Sizing.LIBC) {
            return Optional.empty();
        }
        String decider = switch (thread.sizing()) {
            case MUSL -> "musl's default";
            case RUST -> "Rust's default";
            default -> "a size of its own, " + stack.sizeBytes() / 1024 + " KiB";
        };
        String start = thread.label() + " has " + decider + ", which ulimit -s does not change";
        if (stack.overflowed()) {
            return Optional.of(start + (thread.sizing() == Sizing.OWN ? "; raise it where the thread is started" : ""));
        }
        String remedy = thread.sizing() == Sizing.OWN
                ? suggestedKb(thread) + " KiB"
                : thread.sizing().setting(suggestedKb(thread));
        return Optional.of(start + "; it needs " + StackSizes.roundUp(stack.neededBytes(), 1024) / 1024 + " KiB, and "
                + remedy + " has a margin");
    }

    private static long suggestedKb(TracedThread thread) {
        TracedThread.Stack stack = thread.stack();
        var id = new TestId(thread.program(), thread.pool());
        return StackSizes.advise(id, stack.neededBytes(), stack.peakBytes() / 2, 0)
                .suggestedKb();
    }
}
