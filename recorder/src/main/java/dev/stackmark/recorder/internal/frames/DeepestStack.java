package dev.stackmark.recorder.internal.frames;

import dev.stackmark.recorder.log.FrameRow;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The deepest stack of any thread so far. */
final class DeepestStack {
    /** Its size, for threads to compare with before they take the lock. */
    volatile long bytes = -1;

    /** The stack above its outermost mark. */
    volatile long outerBytes;

    private Edge[] edges = new Edge[0];
    private int depth;
    private Edge @Nullable [] source;

    /**
     * Keeps the first {@code newDepth} frames of {@code stack} if they are deeper. The first {@code unchanged} of them
     * are as they were at the last offer of this array, which saves a recursion from being copied at every level.
     */
    synchronized void offer(Edge[] stack, int unchanged, int newDepth, long newBytes, long newOuterBytes) {
        if (newBytes <= bytes) {
            source = null;
            return;
        }
        if (edges.length < stack.length) {
            edges = Arrays.copyOf(edges, stack.length);
        }
        int from = stack == source ? unchanged : 0;
        System.arraycopy(stack, from, edges, from, newDepth - from);
        source = stack;
        depth = newDepth;
        outerBytes = newOuterBytes;
        bytes = newBytes;
    }

    /** Outermost first. */
    synchronized List<FrameRow> rows() {
        return Arrays.stream(edges, 0, depth).map(edge -> edge.row).toList();
    }
}
