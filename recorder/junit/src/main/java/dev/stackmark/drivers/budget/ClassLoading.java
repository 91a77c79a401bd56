package dev.stackmark.drivers.budget;

import java.lang.management.ManagementFactory;

/** Bounds the stack that loading classes can have added to a first run, by how many were loaded. */
final class ClassLoading {
    /** The most that it is ever taken to add. */
    static final long MOST_BYTES = 64 * 1024;

    /** Even a class that is loaded already is looked up through a loader when other code first names it. */
    private static final long LINKING_BYTES = 4 * 1024;

    /** Loading one class can load the next, as a subclass does its superclass. */
    private static final long BYTES_PER_CLASS = 6 * 1024;

    /** For unpacking a jar, and for agents that transform the class. */
    private static final long INNERMOST_BYTES = 8 * 1024;

    private static final long UNKNOWN = -1;

    private final long loadedBefore = loaded();

    /** The most that it can have added since this was made. Classes that other threads load count too. */
    long allowanceBytes() {
        if (loadedBefore == UNKNOWN) {
            return MOST_BYTES;
        }
        long classes = loaded() - loadedBefore;
        return Math.min(MOST_BYTES, LINKING_BYTES + (classes == 0 ? 0 : INNERMOST_BYTES + classes * BYTES_PER_CLASS));
    }

    private static long loaded() {
        try {
            return ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount();
        } catch (LinkageError noManagementModule) {
            return UNKNOWN;
        }
    }
}
