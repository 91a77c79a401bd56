package dev.stackmark.recorder.intermodule.sighting;

/**
 * One run of a test, or of all that a class does outside its tests.
 *
 * @param name empty for the class's own work
 * @param method the {@link TestNamer#selector} of its method; empty if it has none
 * @param ownBytes what it needed on its thread, counted from where its framework announced it
 * @param otherBytes the most that another thread needed meanwhile
 * @param busyMillis roughly the processor time of its thread, less that for loading classes
 * @param parallel whether tests ran beside it, so that other threads' work was not charged to it
 */
public record TestSighting(
        String className,
        String name,
        String method,
        Result result,
        String reason,
        long ownBytes,
        long otherBytes,
        long busyMillis,
        boolean overflowed,
        boolean parallel) {

    /** How it ended. */
    public enum Result {
        PASSED,
        FAILED,
        SKIPPED
    }

    public boolean isSetUp() {
        return name.isEmpty();
    }
}
