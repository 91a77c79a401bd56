package dev.stackmark.drivers.usage;

/**
 * The stack size to use: {@code -Xss} on a JVM, {@code ulimit -s} for a native program.
 *
 * @param smallestKb the smallest size on which every measured test passes
 * @param suggestedKb that size with a margin
 * @param deepest the test that sets it
 */
public record Advice(long smallestKb, long suggestedKb, TestId deepest) {}
