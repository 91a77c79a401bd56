package dev.stackmark.recorder.internal.frames;

import dev.stackmark.recorder.internal.vm.ThreadStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The live marks of one thread. The stack may overflow at any call that is made here, so a change takes effect only by
 * its last assignment, that of the depth.
 */
public final class ThreadFrames {
    private static final int INITIAL_CAPACITY = 64;
    private static final String ENTERED = ";";
    private static final ThreadLocal<ThreadFrames> CURRENT = ThreadLocal.withInitial(() -> new ThreadFrames(null));
    private static final AtomicBoolean WARNED_OF_HIDDEN_STACK = new AtomicBoolean();

    private final Thread thread = Thread.currentThread();
    private final @Nullable ThreadStack stack = ThreadStack.current().orElse(null);

    /** The marks of the thread that lent this one its thread-local values, as the caller of a meter does. */
    private final @Nullable ThreadFrames lender;

    private Edge[] edges = new Edge[INITIAL_CAPACITY];
    private long[] pointers = new long[INITIAL_CAPACITY];

    /** For each constructor that is in its call of another: the name of that other, or {@link #ENTERED}. */
    private @Nullable String[] delegates = new String[INITIAL_CAPACITY];

    private int depth;

    /** How many of the outermost marks have stayed since the last offer to the deepest stack. */
    private int unchanged;

    private ThreadFrames(@Nullable ThreadFrames lender) {
        this.lender = lender;
        if (stack == null && !WARNED_OF_HIDDEN_STACK.getAndSet(true)) {
            Diagnostics.warn("cannot read the stack pointer of " + thread + ", so such threads are not logged");
        }
    }

    public static ThreadFrames current() {
        ThreadFrames frames = CURRENT.get();
        return frames.thread == Thread.currentThread() ? frames : frames.handOver();
    }

    private ThreadFrames handOver() {
        ThreadFrames own = this;
        while (own != null && own.thread != Thread.currentThread()) {
            own = own.lender;
        }
        if (own == null) {
            own = new ThreadFrames(thread.isAlive() ? this : lender);
        }
        CURRENT.set(own);
        return own;
    }

    public void push(String key, boolean automatic) {
        if (stack == null) {
            return;
        }
        long pointer = stack.pointer();
        if (depth > 0 && delegates[depth - 1] != null) {
            dropDeadConstructors(key);
        }
        Edge caller = depth == 0 ? Edge.ROOT : edges[depth - 1];
        // When the JIT compiles the recorder between two marks, the second may seem to lie above the first.
        long bytes = depth == 0 || pointer > pointers[depth - 1] ? 0 : pointers[depth - 1] - pointer;
        Recording recording = Recording.current();
        Edge edge = recording.edges.find(key, caller.key, bytes);
        if (edge == null) {
            edge = recording.add(automatic ? Edge.automatic(key, caller, bytes) : Edge.manual(key, caller, bytes));
        }
        if (depth == edges.length) {
            grow();
        }
        edges[depth] = edge;
        pointers[depth] = pointer;
        delegates[depth] = null;
        if (depth < unchanged) {
            unchanged = depth;
        }
        if (pointers[0] - pointer > recording.deepest.bytes) {
            recording.deepest.offer(edges, unchanged, depth + 1, pointers[0] - pointer, stack.base() - pointers[0]);
            unchanged = depth + 1;
        }
        depth++;
        if (recording.stopName != null && edge.isNamed(recording.stopName)) {
            stopOn(recording.stopName);
        }
    }

    /** Ends a manual mark. */
    public void pop(String name) {
        if (stack == null) {
            return;
        }
        dropDelegating();
        if (depth == 0 || !edges[depth - 1].key.equals(name)) {
            throw mismatch(Edge.manual(name, Edge.ROOT, 0));
        }
        depth--;
    }

    /** Ends an automatic mark. */
    void exit(String site) {
        if (stack != null) {
            depth = indexOf(site, false);
        }
    }

    void delegate(String constructor) {
        dropDelegating();
        if (depth > 0 && edges[depth - 1].automatic) {
            delegates[depth - 1] = constructor;
        }
    }

    void delegated(String site) {
        if (depth > 0 && edges[depth - 1].automatic) {
            depth = indexOf(site, true) + 1;
            delegates[depth - 1] = null;
        }
    }

    public void stopOn(String name) {
        for (Edge edge : recorded()) {
            if (edge.isNamed(name)) {
                throw Diagnostics.halt("stopped inside " + edge.describe(), recorded());
            }
        }
    }

    /**
     * Finds the mark of the method that is running. Automatic marks above it are of methods that could not pop theirs:
     * their superclass's constructor threw, or the pop itself overflowed the stack.
     */
    private int indexOf(String site, boolean delegating) {
        for (int i = depth - 1; i >= 0 && edges[i].automatic; i--) {
            if (edges[i].key.equals(site) && (delegates[i] != null) == delegating) {
                return i;
            }
        }
        throw mismatch(Edge.automatic(site, Edge.ROOT, 0));
    }

    /** The running method is not waiting for another constructor, so any mark on top that says so is dead. */
    private void dropDelegating() {
        while (depth > 0 && delegates[depth - 1] != null) {
            depth--;
        }
    }

    /** Before the mark {@code key}: drops constructors whose call of another ended in an exception. */
    private void dropDeadConstructors(String key) {
        for (; depth > 0; depth--) {
            String delegate = delegates[depth - 1];
            if (delegate == null) {
                return;
            }
            if (!delegate.equals(ENTERED)) {
                if (key.startsWith(delegate)) {
                    delegates[depth - 1] = ENTERED;
                    return;
                }
                if (topConstructorIsLive(key)) {
                    return;
                }
            }
        }
    }

    /** Only the true stack tells a call back from an uninstrumented constructor from a call made after it threw. */
    private boolean topConstructorIsLive(String key) {
        String top = edges[depth - 1].key;
        String constructor = top.substring(0, top.indexOf('(') + 1);
        long marked = Arrays.stream(edges, 0, depth)
                .filter(edge -> edge.key.startsWith(constructor))
                .count();
        return TrueStack.mayHold(constructor, key.startsWith(constructor) ? marked + 1 : marked);
    }

    private Error mismatch(Edge popped) {
        String top = depth == 0 ? "nothing is marked" : "the innermost mark is " + edges[depth - 1].describe();
        return Diagnostics.halt("pop of " + popped.describe() + ", but " + top, recorded());
    }

    private List<Edge> recorded() {
        List<Edge> innermostFirst = new ArrayList<>(Arrays.asList(edges).subList(0, depth));
        Collections.reverse(innermostFirst);
        return innermostFirst;
    }

    private void grow() {
        long[] morePointers = Arrays.copyOf(pointers, depth * 2);
        @Nullable String[] moreDelegates = Arrays.copyOf(delegates, depth * 2);
        edges = Arrays.copyOf(edges, depth * 2);
        pointers = morePointers;
        delegates = moreDelegates;
    }
}
