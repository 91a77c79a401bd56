package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;
import dev.stackmark.recorder.internal.vm.Tripwire;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One descent on a thread whose stack can be seen. Subclasses aim it, and inspect the stack afterwards. */
abstract class Expedition implements Ballast.Plan {
    /** Cached stacks still hold the tags of earlier threads, so no seed is used twice. */
    private static final AtomicLong SEEDS = new AtomicLong(0x5EED_57AC_0000_0000L);

    /** The anchor is a few frames above the stack pointer. */
    private static final long SEARCH_BYTES = 4096;

    private final long seed = SEEDS.incrementAndGet();
    private @Nullable ThreadStack stack;
    private @Nullable Tripwire wire;
    private @Nullable Throwable thrown;
    private boolean tripped;

    /** Chooses the descent, given the address of the ballast's anchor. */
    abstract Descent aim(ThreadStack stack, long anchor);

    /** Makes the wire more sensitive, once the descent is chosen. */
    void adjust(ThreadStack stack, Tripwire wire) {}

    /** Looks at the stack once the descent is over. */
    void inspect(ThreadStack stack) {}

    final Outcome onFreshThread(long stackBytes) {
        FreshThread.follow(this, seed, stackBytes);
        return Outcome.of(thrown, tripped);
    }

    final Outcome onCallingThread() {
        CallingThread.follow(this, seed);
        return Outcome.of(thrown, tripped);
    }

    @Override
    public final Descent first() {
        stack = ThreadStack.current().orElseThrow(() -> new UnsupportedOperationException("no stack pointer"));
        Descent descent = aim(stack, findAnchor(stack));
        wire = Tripwire.set(stack);
        adjust(stack, wire);
        stack.probeAfresh();
        return descent;
    }

    @Override
    public final @Nullable Descent after(Descent finished) {
        thrown = finished.thrown;
        tripped = Objects.requireNonNull(wire).tripped();
        inspect(Objects.requireNonNull(stack));
        return null;
    }

    /** The stack pointer alone would not do: the frames between it and the anchor change when they are compiled. */
    private long findAnchor(ThreadStack stack) {
        long pointer = stack.pointer();
        long[] words = stack.read(pointer, Math.min(stack.base(), pointer + SEARCH_BYTES));
        for (int i = words.length - 1; i >= 0; i--) {
            if (~words[i] == seed) {
                return pointer + (long) i * Long.BYTES;
            }
        }
        throw new UnsupportedOperationException("the ballast's anchor is not on the stack");
    }
}
