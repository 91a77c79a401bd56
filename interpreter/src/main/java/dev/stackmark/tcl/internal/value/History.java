package dev.stackmark.tcl.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * The undo log of an array that several versions of a list or dictionary share. The newest version changes the array in
 * place; an older one that is read again rebuilds its own copy from here.
 */
final class History {
    private static final int[] NO_POSITIONS = {};

    /** How many slots of the array any version has filled. */
    int filled;

    /** The number of overwrites so far, which is the version that the array now shows. */
    int version;

    private int[] positions = NO_POSITIONS;
    private @Nullable Value[] overwritten = Aggregate.NO_VALUES;

    History(int filled) {
        this.filled = filled;
    }

    void overwrite(@Nullable Value[] slots, int position, @Nullable Value value) {
        if (version == positions.length) {
            grow();
        }
        positions[version] = position;
        overwritten[version] = slots[position];
        slots[position] = value;
        version++;
    }

    private void grow() {
        int[] morePositions = new int[Math.max(8, version * 2)];
        System.arraycopy(positions, 0, morePositions, 0, version);
        overwritten = Aggregate.copy(overwritten, version, morePositions.length);
        positions = morePositions;
    }

    /** A private copy of the first {@code length} slots as they were at {@code oldVersion}. */
    Value[] rebuild(Value[] slots, int length, int oldVersion) {
        Value[] copy = Aggregate.copy(slots, length, length);
        undo(copy, oldVersion);
        return copy;
    }

    private void undo(@Nullable Value[] copy, int oldVersion) {
        for (int step = version - 1; step >= oldVersion; step--) {
            if (positions[step] < copy.length) {
                copy[positions[step]] = overwritten[step];
            }
        }
    }
}
