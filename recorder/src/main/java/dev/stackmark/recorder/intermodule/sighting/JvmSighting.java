package dev.stackmark.recorder.intermodule.sighting;

import java.util.List;
import java.util.Optional;

/**
 * What the agent knows of one JVM, its tests aside.
 *
 * @param overheadBytes what a thread needs on top of its frames
 * @param finished false if the JVM was killed, or still runs
 * @param setting only if it ran tests, and was asked to capture it
 */
public record JvmSighting(
        Launch launch,
        long overheadBytes,
        boolean finished,
        boolean virtualThreads,
        List<PoolSighting> pools,
        List<StackSighting> stacks,
        Optional<TestSetting> setting) {}
