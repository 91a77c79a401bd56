package dev.stackmark.drivers.usage;

import java.util.Optional;

/**
 * The content of {@code stack.info}.
 *
 * @param overheadBytes what a thread needs on top of a test's {@code peak_bytes}
 * @param advice absent when no test was measured
 * @param shard {@code I/N of SUITE} when the sweep covered one shard of the files
 */
public record SweepInfo(Environment environment, long overheadBytes, Optional<Advice> advice, Optional<String> shard) {}
