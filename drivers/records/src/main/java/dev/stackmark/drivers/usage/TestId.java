package dev.stackmark.drivers.usage;

/**
 * Names one test within a sweep.
 *
 * @param file the test file, or the JUnit class
 * @param test the name within that file
 */
public record TestId(String file, String test) {
    @Override
    public String toString() {
        return file + " " + test;
    }
}
