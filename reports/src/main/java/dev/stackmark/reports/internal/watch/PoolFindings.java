package dev.stackmark.reports.internal.watch;

import dev.stackmark.drivers.usage.Advice;
import dev.stackmark.drivers.usage.Environment;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.threads.ThreadPool;
import dev.stackmark.records.intermodule.threads.Watched;
import dev.stackmark.reports.internal.document.Answers;
import dev.stackmark.reports.internal.document.Note;
import dev.stackmark.reports.internal.document.Tone;
import dev.stackmark.reports.internal.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** What the pools of a watched program add up to, in words. */
record PoolFindings(Watched watched) {
    private static final double CLOSE_SHARE = 0.8;

    SweepInfo info() {
        return watched.result().info().orElseThrow();
    }

    boolean isNative() {
        return info().environment().mode().equals(Environment.NATIVE_MODE);
    }

    /** The deepest first. */
    List<ThreadPool> own() {
        return watched.pools().stream()
                .filter(pool -> pool.owner() == ThreadPool.Owner.PROGRAM)
                .sorted(Comparator.comparingLong(ThreadPool::peakBytes).reversed())
                .toList();
    }

    List<ThreadPool> others() {
        return watched.pools().stream()
                .filter(pool -> pool.owner() != ThreadPool.Owner.PROGRAM)
                .toList();
    }

    /** A pool's name, after its program's if there are several. */
    static String nameOf(TestId pool) {
        String program = pool.file().replace(TestUsage.THREADS, "").strip();
        return program.isEmpty() ? pool.test() : program + ": " + pool.test();
    }

    static Tone toneOf(ThreadPool pool) {
        if (pool.overflows() > 0) {
            return Tone.BAD;
        }
        return pool.peakBytes() > CLOSE_SHARE * (double) (pool.stackBytes() - pool.overheadBytes())
                ? Tone.WARNING
                : Tone.PLAIN;
    }

    static String flagOf(ThreadPool pool) {
        return pool.overflows() > 0 ? "overflowed" : toneOf(pool) == Tone.WARNING ? "came close" : "";
    }

    /** musl's and Rust's threads have settings of their own. */
    String setting(long kb) {
        return settable().stream()
                .map(pool -> pool.sizing().setting(kb))
                .distinct()
                .collect(Collectors.joining(" and "));
    }

    Answers.Answer advice() {
        String label = "Stack size to use";
        Advice advice = info().advice().orElse(null);
        if (advice == null) {
            boolean overflowed = settable().stream().anyMatch(pool -> pool.overflows() > 0);
            return overflowed
                    ? new Answers.Answer(
                            label,
                            "unknown",
                            "A thread overflowed, so its need was not seen. \"stackmark watch --prove 3\" searches for it.",
                            Tone.BAD,
                            "#pools")
                    : new Answers.Answer(
                            label,
                            "unknown",
                            "The program had no thread that such a setting sizes.",
                            Tone.PLAIN,
                            "#pools");
        }
        String proof = advice.proof().isEmpty()
                ? "Unproved: another run may need more; \"stackmark watch --prove 3\" tries it."
                : "Proved: " + advice.proof() + ".";
        String detail = proof + " The least that held what was seen is " + setting(advice.smallestKb()) + ", set by "
                + nameOf(advice.deepest()) + ".";
        return new Answers.Answer(
                label,
                setting(advice.suggestedKb()),
                detail,
                advice.proof().isEmpty() ? Tone.WARNING : Tone.GOOD,
                "#pools");
    }

    Answers.Answer memory() {
        String detail = "That is resident, in " + Words.bytes((double) sum(own(), ThreadPool::reservedBytes))
                + " of address space, with each pool at its largest.";
        long savedBytes = info().advice()
                .map(advice -> sum(
                        settable(),
                        pool -> pool.reservedBytes()
                                - Math.round((double) pool.reservedBytes() / (double) pool.stackBytes())
                                        * advice.suggestedKb()
                                        * 1024))
                .orElse(0L);
        if (savedBytes > 0) {
            detail += " The advised size would save " + Words.bytes((double) savedBytes)
                    + " of address space and no memory, as a stack takes only the pages that it touches.";
        }
        return new Answers.Answer(
                "Memory in stacks",
                Words.bytes((double) sum(own(), ThreadPool::residentBytes)),
                detail,
                Tone.PLAIN,
                "#pools");
    }

    List<Note> warnings() {
        List<Note> notes = new ArrayList<>();
        for (ThreadPool pool : own()) {
            String stack = Words.bytes((double) pool.stackBytes());
            if (pool.overflows() > 0) {
                notes.add(new Note(
                        nameOf(pool.id()) + ": " + Words.count(pool.overflows(), "thread") + " overflowed a stack of "
                                + stack + "." + laterPeak(pool),
                        Tone.BAD));
            } else if (toneOf(pool) == Tone.WARNING) {
                notes.add(new Note(
                        nameOf(pool.id()) + " came close, with " + Words.bytes((double) pool.headroomBytes()) + " of "
                                + stack + " left.",
                        Tone.WARNING));
            }
        }
        String ownSized = own().stream()
                .filter(pool -> pool.sizing() == ThreadPool.Sizing.OWN)
                .map(pool -> nameOf(pool.id()))
                .collect(Collectors.joining(", "));
        if (!ownSized.isEmpty()) {
            notes.add(Note.of("These have a size of their own and ignore " + (isNative() ? "ulimit -s" : "-Xss")
                    + ", so the advice leaves them out: " + ownSized + "."));
        }
        long unbounded = watched.result().tests().stream()
                .filter(row -> row.status() == Status.UNBOUNDED && !row.file().startsWith(TestUsage.THREADS))
                .count();
        if (unbounded > 0) {
            notes.add(new Note(
                    "The advice leaves out " + Words.count(unbounded, "test")
                            + " that overflowed and passed all the same; stack.usage has them as unbounded.",
                    Tone.WARNING));
        }
        info().caveats().forEach(caveat -> notes.add(new Note("Note: " + caveat + ".", Tone.WARNING)));
        return notes;
    }

    private String laterPeak(ThreadPool pool) {
        return watched.result().tests().stream()
                .filter(row -> row.isOk() && row.id().equals(pool.id()))
                .map(row -> " On a larger one, the peak was " + Words.count(row.peakBytes(), "byte") + ".")
                .collect(Collectors.joining());
    }

    private List<ThreadPool> settable() {
        return own().stream()
                .filter(pool -> pool.sizing() != ThreadPool.Sizing.OWN)
                .toList();
    }

    private static long sum(List<ThreadPool> pools, ToLongFunction<ThreadPool> bytes) {
        return pools.stream().mapToLong(bytes).sum();
    }
}
