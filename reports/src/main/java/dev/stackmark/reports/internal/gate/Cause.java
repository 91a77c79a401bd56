package dev.stackmark.reports.internal.gate;

import static java.util.stream.Collectors.toSet;

import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.recorder.intermodule.Leftovers;
import dev.stackmark.reports.internal.document.Column;
import dev.stackmark.reports.internal.document.Run;
import dev.stackmark.reports.internal.document.Table;
import dev.stackmark.reports.internal.document.Words;
import dev.stackmark.reports.internal.stack.NamedSweep;
import dev.stackmark.reports.internal.stack.Pairing;
import dev.stackmark.reports.internal.stack.TestColumns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * Why a test needs what it does: the frames that grew since the baseline's trace, or else its cycle, or else its
 * innermost frames. Frames are matched by function, since an edit moves the lines.
 *
 * @param sampled whether the traces are what a run left on the stack, from which frames may be missing
 */
record Cause(TestUsage test, boolean sampled, Kind kind, List<Suspect> suspects) {
    private static final int MOST_FRAMES = 12;

    private enum Kind {
        GROWTH("the frames that grew"),
        CYCLE("its cycle"),
        INNERMOST("its innermost frames"),
        LEFTOVERS("what a recursion left behind as it overwrote its own frames");

        private final String heading;

        Kind(String heading) {
            this.heading = heading;
        }
    }

    /** All the frames of one function in a trace. {@code frame} is the one that is repeated most. */
    private record Tally(Run.Frame frame, int longestRun, long times) {
        static final Tally NONE = new Tally(new Run.Frame("", "", 0), 0, 0);

        Tally plus(Tally other) {
            Tally most = other.longestRun > longestRun ? other : this;
            return new Tally(most.frame, most.longestRun, times + other.times);
        }

        /** Bytes where the trace has them, and otherwise frames. */
        long weight() {
            return times * Math.max(1, frame.bytes());
        }
    }

    /** {@code before} is absent if the baseline has no trace of the test. */
    private record Suspect(Tally now, Optional<Tally> before) {
        long growth() {
            return now.weight() - before.map(Tally::weight).orElse(0L);
        }
    }

    /** What a watch finds on a stack need not be from its peak, unless it is a recursion. */
    static Optional<Cause> of(TestUsage test, Pairing pairing) {
        NamedSweep sweep = pairing.after();
        if (sweep.isObserved() && !sweep.isNative() && !sweep.showsRecursion(test)) {
            return Optional.empty();
        }
        Optional<Map<String, Tally>> before = pairing.before().trace(test).map(Cause::tally);
        return pairing.after()
                .trace(test)
                .map(trace -> tally(trace).values().stream()
                        .map(now ->
                                new Suspect(now, before.map(it -> it.getOrDefault(now.frame.function(), Tally.NONE))))
                        .toList())
                .filter(all -> !all.isEmpty())
                .map(all -> choose(test, sweep.isObserved(), all))
                .map(cause -> sweep.trace(test).filter(Cause::hasOnlyLeftovers).isPresent()
                        ? new Cause(test, true, Kind.LEFTOVERS, cause.suspects)
                        : cause);
    }

    private static boolean hasOnlyLeftovers(FoldedTrace trace) {
        return trace.runs().stream().anyMatch(run -> run.frames().contains(Leftovers.REMARK));
    }

    private static Map<String, Tally> tally(FoldedTrace trace) {
        Map<String, Tally> functions = new LinkedHashMap<>();
        for (Run run : Run.of(trace)) {
            run.frames()
                    .forEach(frame ->
                            functions.merge(frame.function(), new Tally(frame, run.times(), run.times()), Tally::plus));
        }
        functions.keySet().removeIf(name -> name.startsWith("(")); // A remark on frames that are missing.
        return functions;
    }

    private static Cause choose(TestUsage test, boolean sampled, List<Suspect> all) {
        List<Suspect> grown = largest(all, it -> it.before.isPresent() && it.growth() > 0, Suspect::growth);
        if (!grown.isEmpty()) {
            return new Cause(test, sampled, Kind.GROWTH, grown);
        }
        List<Suspect> cycle = largest(all, it -> it.now.times > 1, it -> it.now.weight());
        return cycle.isEmpty()
                ? new Cause(
                        test,
                        sampled,
                        Kind.INNERMOST,
                        all.stream().limit(MOST_FRAMES).toList())
                : new Cause(test, sampled, Kind.CYCLE, cycle);
    }

    /** Beside a deep recursion, the few frames that it happened to end in are noise. */
    private static List<Suspect> largest(List<Suspect> all, Predicate<Suspect> wanted, ToLongFunction<Suspect> size) {
        long most = all.stream().filter(wanted).mapToLong(size).max().orElse(0);
        return all.stream()
                .filter(wanted.and(it -> size.applyAsLong(it) > most / 20))
                .sorted(Comparator.comparingLong(size).reversed())
                .limit(MOST_FRAMES)
                .toList();
    }

    Set<String> functions() {
        return suspects.stream().map(it -> it.now.frame.function()).collect(toSet());
    }

    Table<?> table(String id, String note) {
        boolean compared = suspects.get(0).before.isPresent();
        boolean sized = suspects.stream().anyMatch(it -> it.now.frame.bytes() > 0);
        List<Column<Suspect>> columns = new ArrayList<>();
        columns.add(Column.name("Function", it -> it.now.frame.function()));
        columns.add(Column.name("Place", it -> it.now.frame.place()));
        if (compared) {
            columns.add(Column.integer("Times before", "", it -> it.before.orElseThrow().times));
        }
        columns.add(Column.integer("Times", "", it -> it.now.times));
        if (compared && sized) {
            columns.add(Column.number(
                    "Bytes before",
                    "",
                    it -> TestColumns.ifKnown(it.before.orElseThrow().frame.bytes())));
        }
        if (sized) {
            columns.add(Column.number("Bytes", "", it -> TestColumns.ifKnown(it.now.frame.bytes())));
        }
        return Table.of(id, "Why " + test.id() + " is deep: " + kind.heading, suspects)
                .withNote(
                        sampled
                                ? ("Counts are of the frames that were still on the stack afterwards. " + note).strip()
                                : note)
                .with(columns);
    }

    /** The prime suspect, as in {@code demo.Tree.height(Tree.java:7) is on the stack 900 times, was 450}. */
    @Override
    public String toString() {
        Suspect prime = suspects.get(0);
        Run.Frame frame = prime.now.frame;
        String function = frame.function() + (frame.place().isEmpty() ? "" : "(" + frame.place() + ")");
        if (kind == Kind.LEFTOVERS) {
            return function + " ran at each level of a recursion";
        }
        return function + " is on the stack "
                + (sampled ? "at least " : "") + Words.count(prime.now.times, "time")
                + prime.before
                        .filter(it -> !sampled)
                        .map(it -> ", was " + Words.grouped(it.times))
                        .orElse("");
    }
}
