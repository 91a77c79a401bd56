package dev.stackmark.drivers.usage;

/**
 * What is known of a test besides its warm need on its own thread. A figure is 0 where it was not measured.
 *
 * @param firstRunBytes the need of its first run, which loads classes and fills caches
 * @param otherThreadBytes the most that another thread needed while it ran
 * @param levelBytes what a level of its recursion takes, in the worst mode that was run
 * @param observed whether its {@code peak_bytes} comes from one run, as it could not be replayed
 */
public record Extras(long firstRunBytes, long otherThreadBytes, long levelBytes, boolean observed) {
    public static final Extras NONE = new Extras(0, 0, 0, false);

    /** The larger of each figure. */
    public Extras worst(Extras other) {
        return new Extras(
                Math.max(firstRunBytes, other.firstRunBytes),
                Math.max(otherThreadBytes, other.otherThreadBytes),
                Math.max(levelBytes, other.levelBytes),
                observed || other.observed);
    }
}
