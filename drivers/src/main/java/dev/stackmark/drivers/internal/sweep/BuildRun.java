package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.drivers.usage.Extras;
import dev.stackmark.drivers.usage.FoldedTrace;
import dev.stackmark.drivers.usage.Status;
import dev.stackmark.drivers.usage.SweepInfo;
import dev.stackmark.drivers.usage.TestId;
import dev.stackmark.drivers.usage.TestUsage;
import dev.stackmark.records.intermodule.threads.Watched;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was observed when the user's build ran the tests. Its verdicts stand, and its figures fill in for tests that a sweep
 * cannot replay.
 */
public final class BuildRun {
    /** A sweep runs a test four times, and an interpreter was seen to take 75 times as long as compiled code. */
    private static final long SLOWDOWN = 300;

    /** In a class whose replays would outlast this many timeouts, only deep tests are worth much of one. */
    private static final long TIMEOUTS_TO_A_CLASS = 5;

    private static final long SHALLOW_TESTS_TO_A_TIMEOUT = 20;

    private final Watched seen;
    private final Map<TestId, Long> busyMillis;
    private final boolean whole;
    private final Map<String, List<TestUsage>> rowsByFile;

    /**
     * @param busyMillis the processor time that each test took, class loading aside
     * @param whole false if only some of a class's tests are wanted, which are then those that the sweep has found
     */
    public BuildRun(Watched seen, Map<TestId, Long> busyMillis, boolean whole) {
        this.seen = seen;
        this.busyMillis = busyMillis;
        this.whole = whole;
        rowsByFile = seen.result().tests().stream().collect(Collectors.groupingBy(TestUsage::file));
    }

    /** The tests of a file whose replays would take too long. */
    Set<String> tooSlow(String file, SweepOptions options) {
        if (!whole || options.mode() == Mode.JIT) {
            return Set.of();
        }
        long usual = options.timeout().toMillis() / SLOWDOWN;
        long inAll = rowsOf(file).mapToLong(this::busyMillisOf).sum();
        long ifShallow = inAll > TIMEOUTS_TO_A_CLASS * usual ? usual / SHALLOW_TESTS_TO_A_TIMEOUT : usual;
        return rowsOf(file)
                .filter(row -> busyMillisOf(row) > (row.worstBytes() < Finding.CLASS_LOADING_BYTES ? ifShallow : usual))
                .map(TestUsage::test)
                .collect(Collectors.toSet());
    }

    /** The processor time that the build spent on those tests of a file that will be replayed. */
    long replayedMillisOf(String file, SweepOptions options) {
        Set<String> slow = tooSlow(file, options);
        return rowsOf(file)
                .filter(row -> !slow.contains(row.test()))
                .mapToLong(this::busyMillisOf)
                .sum();
    }

    private Stream<TestUsage> rowsOf(String file) {
        return rowsByFile.getOrDefault(file, List.of()).stream();
    }

    private long busyMillisOf(TestUsage row) {
        return busyMillis.getOrDefault(row.id(), 0L);
    }

    /** Corrects and completes the results of these files. */
    void amend(Results results, Set<String> files, SweepOptions options) {
        for (String file : new TreeSet<>(files)) {
            Set<String> slow = tooSlow(file, options);
            rowsOf(file).forEach(observed -> {
                Optional<TestUsage> swept = results.find(observed.id());
                if (swept.isPresent() || whole) {
                    amend(results, observed, swept.orElse(null), slow.contains(observed.test()));
                    results.remove(new TestId(file, TestUsage.WHOLE_FILE));
                }
            });
        }
        // The build's own threads have frames that a worker's lack, such as those that start the test framework.
        TestUsage.deepest(tests())
                .filter(deepest -> whole && files.contains(deepest.file()))
                .ifPresent(deepest -> seen.result()
                        .info()
                        .flatMap(SweepInfo::advice)
                        .ifPresent(advice -> results.demand(deepest.id(), advice.smallestKb() * 1024)));
    }

    private List<TestUsage> tests() {
        return seen.result().tests().stream()
                .filter(row -> !row.file().startsWith(TestUsage.THREADS))
                .toList();
    }

    private void amend(Results results, TestUsage observed, @Nullable TestUsage swept, boolean slow) {
        String reason = seen.result().reasons().getOrDefault(observed.id(), "");
        Optional<FoldedTrace> trace = Optional.ofNullable(seen.result().traces().get(observed.id()));
        boolean measured = swept != null && swept.isOk();
        if (observed.isOk() && !measured) {
            long overheadBytes = seen.result().info().orElseThrow().overheadBytes();
            String why = slow
                    ? "it computes too long to be replayed with this --timeout"
                    : swept == null
                            ? "it cannot be replayed"
                            : "it ended as " + swept.status().label() + " when it was replayed";
            boolean setUp = observed.test().equals(TestUsage.SET_UP);
            results.put(
                    observed.with(observed.extras().worst(new Extras(0, 0, 0, true))),
                    setUp ? "" : why + ", so its figure is from the build's own run",
                    trace);
            results.demand(observed.id(), observed.peakBytes() + overheadBytes);
        } else if (!observed.isOk() && !(measured && ranOutOfStack(observed, reason))) {
            results.put(observed, reason, Optional.empty());
        } else if (observed.status() == Status.FAILED) {
            results.put(
                    Objects.requireNonNull(swept), "it overflows the stack that the build gives it", Optional.empty());
        }
    }

    private static boolean ranOutOfStack(TestUsage observed, String reason) {
        return observed.status() == Status.UNBOUNDED || reason.contains(StackOverflowError.class.getSimpleName());
    }
}
