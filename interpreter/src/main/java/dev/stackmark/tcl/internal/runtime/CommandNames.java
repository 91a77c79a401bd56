package dev.stackmark.tcl.internal.runtime;

/**
 * Tells a cached look-up whether a command's name may have come to mean something else. That takes a command with the same
 * tail being made, renamed or deleted, so programs that keep making objects do not disturb the look-ups of other names.
 */
final class CommandNames {
    private static final int GROUPS = 256;

    private final int[] changes = new int[GROUPS];

    private int allChanges;

    static int groupOf(String tail) {
        return tail.hashCode() & (GROUPS - 1);
    }

    /** A number that advances with each change to a name of the group. */
    int changesIn(int group) {
        return changes[group];
    }

    void changed(String tail) {
        changes[groupOf(tail)]++;
        allChanges++;
    }

    /** Notes a change to where names are sought. */
    void searchChanged() {
        allChanges++;
    }

    int allChanges() {
        return allChanges;
    }
}
