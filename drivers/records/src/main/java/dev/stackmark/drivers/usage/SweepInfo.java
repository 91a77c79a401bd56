package dev.stackmark.drivers.usage;

import java.util.List;
import java.util.Optional;

/**
 * The content of {@code stack.info}.
 *
 * @param overheadBytes what a thread needs on top of a test's {@code peak_bytes}
 * @param advice absent when no test was measured
 * @param shard {@code I/N of SUITE} when the sweep covered one shard of the files
 * @param caveats what the figures and the advice do not cover, each to be shown beside them
 */
public record SweepInfo(
        Environment environment,
        long overheadBytes,
        Optional<Advice> advice,
        Optional<String> shard,
        List<String> caveats) {
    public SweepInfo {
        caveats = List.copyOf(caveats);
    }

    public SweepInfo(Environment environment, long overheadBytes, Optional<Advice> advice, Optional<String> shard) {
        this(environment, overheadBytes, advice, shard, List.of());
    }
}
