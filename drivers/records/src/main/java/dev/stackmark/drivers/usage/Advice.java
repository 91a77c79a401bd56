package dev.stackmark.drivers.usage;

/**
 * The stack size to use: {@code -Xss} on a JVM, {@code ulimit -s} for a native program.
 *
 * @param smallestKb the smallest size on which every measured test passes
 * @param suggestedKb that size with a margin
 * @param deepest the test that sets it
 * @param proof the real runs that passed on the suggested size, in words; empty if none was made
 */
public record Advice(long smallestKb, long suggestedKb, TestId deepest, String proof) {
    public Advice(long smallestKb, long suggestedKb, TestId deepest) {
        this(smallestKb, suggestedKb, deepest, "");
    }
}
