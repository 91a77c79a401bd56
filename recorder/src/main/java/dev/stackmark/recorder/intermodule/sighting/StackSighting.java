package dev.stackmark.recorder.intermodule.sighting;

import java.util.List;

/**
 * The deepest frames that were found for a test or a pool, innermost first.
 *
 * @param className empty for a pool
 * @param bytes from the stack's base to the innermost frame
 * @param whole whether the frames go on to the thread's start
 */
public record StackSighting(String className, String name, long bytes, boolean whole, List<String> frames) {}
