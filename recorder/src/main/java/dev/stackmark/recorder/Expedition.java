package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One descent on a fresh thread whose stack can be seen. Subclasses aim it, and inspect the stack afterwards. */
abstract class Expedition implements Ballast.Plan {
    /** Cached stacks still hold the tags of earlier threads, so no seed is used twice. */
    private static final AtomicLong SEEDS = new AtomicLong(0x5EED_57AC_0000_0000L);

    private final long seed = SEEDS.incrementAndGet();
    private @Nullable Outcome outcome;
    private @Nullable ThreadStack stack;

    /** Chooses the descent, given the address of the ballast's anchor. */
    abstract Descent aim(ThreadStack stack, long anchor);

    /** Looks at the stack once the descent is over. */
    void inspect(ThreadStack stack) {}

    final Outcome visit(long stackBytes) {
        FreshThread.follow(this, seed, stackBytes);
        return Objects.requireNonNull(outcome);
    }

    @Override
    public final Descent first() {
        stack = ThreadStack.current().orElseThrow(() -> new UnsupportedOperationException("no stack pointer"));
        return aim(stack, findAnchor(stack));
    }

    @Override
    public final @Nullable Descent after(Descent finished) {
        ThreadStack used = Objects.requireNonNull(stack);
        boolean trapped = used.lastTrapWasOverflow();
        inspect(used);
        outcome = Outcome.of(finished.thrown, trapped);
        return null;
    }

    /** The stack pointer alone would not do: the frames between it and the anchor change when they are compiled. */
    private long findAnchor(ThreadStack stack) {
        long pointer = stack.pointer();
        long[] words = stack.read(pointer, stack.base());
        for (int i = words.length - 1; i >= 0; i--) {
            if (~words[i] == seed) {
                return pointer + (long) i * Long.BYTES;
            }
        }
        throw new UnsupportedOperationException("the ballast's anchor is not on the stack");
    }
}
