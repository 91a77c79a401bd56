package dev.stackmark.drivers.budget;

/** Code that goes as many levels deep as it is told, such as a parser given that many brackets. */
@FunctionalInterface
public interface Recursion {
    /** {@code depth} is 1 or more. */
    void run(int depth) throws Throwable;
}
