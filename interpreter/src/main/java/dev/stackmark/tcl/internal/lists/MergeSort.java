package dev.stackmark.tcl.internal.lists;

/**
 * A stable merge sort that asks its caller for each comparison, and so can wait for a script to make one. Any answers,
 * even contradictory ones, bring it to an end. Sorted runs pile up at the front of the array like the digits of a binary
 * counter, which pairs elements in the same sequence as tclsh does.
 */
final class MergeSort {
    private final SortKey[] keys;
    private final boolean unique;

    /** The left run of the merge in progress, moved out of the way of the output. */
    private final SortKey[] spare;

    private final int[] runStarts = new int[Integer.SIZE + 1];
    private int runs;
    private int taken;
    private int output;
    private int left;
    private int leftEnd;
    private int right;
    private int rightEnd;

    /** With {@code unique}, only the last of equal keys is kept. */
    MergeSort(SortKey[] keys, boolean unique) {
        this.keys = keys;
        this.unique = unique;
        this.spare = new SortKey[keys.length];
    }

    /** Goes on until {@link #left} must be compared with {@link #right}. False means that the keys are sorted. */
    boolean needsComparison() {
        return (left < leftEnd && right < rightEnd) || nextMerge();
    }

    SortKey left() {
        return spare[left];
    }

    SortKey right() {
        return keys[right];
    }

    /** Takes the answer, which is positive if {@link #right} comes first. */
    void decide(int order) {
        if (order == 0 && unique) {
            left++;
            keys[output++] = keys[right++];
        } else {
            keys[output++] = order > 0 ? keys[right++] : spare[left++];
        }
    }

    /** How many keys, at the front of the array, the result has. */
    int size() {
        return output;
    }

    private boolean nextMerge() {
        while (left < leftEnd) {
            keys[output++] = spare[left++];
        }
        while (right < rightEnd) {
            keys[output++] = keys[right++];
        }
        while (taken < keys.length && runs == Integer.bitCount(taken)) {
            runStarts[runs++] = output;
            keys[output++] = keys[taken++];
        }
        if (runs < 2) {
            return false;
        }
        right = runStarts[--runs];
        rightEnd = output;
        output = runStarts[runs - 1];
        left = 0;
        leftEnd = right - output;
        System.arraycopy(keys, output, spare, 0, leftEnd);
        return true;
    }
}
