package dev.stackmark.drivers.internal.worker;

import java.util.List;

/**
 * The first thing that a worker is told.
 *
 * @param harnessClass the name of a {@link Harness}
 * @param arguments for its constructor
 */
public record Assignment(String harnessClass, List<String> arguments, long ceilingBytes) {}
