package dev.stackmark.recorder.internal.vm;

import java.util.Optional;
import jdk.internal.misc.Unsafe;

/**
 * The machine stack of one thread, as HotSpot sees it. It grows down from {@link #base()} to {@link #end()}. An
 * instance is for its own thread alone: the addresses that it holds die with the thread.
 */
public final class ThreadStack {
    /** The first bytes of {@code mov [rsp + disp32], eax}, with which x86-64 code probes for room. */
    private static final int STACK_BANG = 0x248489;

    /** Room for the C frames, and a signal handler, below the Java stack pointer. */
    private static final long NATIVE_FRAMES_BYTES = 24 * 1024;

    private static final Optional<Layout> LAYOUT = Layout.find();

    private final Unsafe unsafe = Unsafe.getUnsafe();
    private final long[] scratch;
    private final long firstElement;
    private final long anchor;
    private final int spIndex;
    private final int fpIndex;
    private final long lastTrapPc;
    private final long base;
    private final long end;

    /** Offsets: of the data in a long[], of the JavaThread pointer in a Thread, and of fields in that JavaThread. */
    private record Layout(
            long firstElement,
            long javaThread,
            long anchor,
            long spInAnchor,
            long fpInAnchor,
            long lastTrapPc,
            long stackBase,
            long stackSize) {
        static Optional<Layout> find() {
            try {
                if (!JdkInternals.EXPORTED || Unsafe.getUnsafe().addressSize() != Long.BYTES) {
                    return Optional.empty();
                }
                VmStructs structs = new VmStructs();
                return Optional.of(new Layout(
                        // An int in JDK 17 and a long in 25.
                        Unsafe.class.getField("ARRAY_LONG_BASE_OFFSET").getLong(null),
                        Unsafe.getUnsafe().objectFieldOffset(Thread.class, "eetop"),
                        structs.threadField("_anchor"),
                        structs.threadField("_last_Java_sp"),
                        structs.threadField("_last_Java_fp"),
                        structs.threadField("_saved_exception_pc"),
                        structs.threadField("_stack_base"),
                        structs.threadField("_stack_size")));
            } catch (ReflectiveOperationException
                    | UnsupportedOperationException
                    | LinkageError
                    | InternalError notHotSpot) {
                return Optional.empty();
            }
        }
    }

    private ThreadStack(Layout layout, long javaThread) {
        firstElement = layout.firstElement();
        anchor = javaThread + layout.anchor();
        spIndex = (int) (layout.spInAnchor() / Long.BYTES);
        fpIndex = (int) (layout.fpInAnchor() / Long.BYTES);
        scratch = new long[Math.max(spIndex, fpIndex) + 1];
        lastTrapPc = javaThread + layout.lastTrapPc();
        base = unsafe.getLong(javaThread + layout.stackBase());
        end = base - unsafe.getLong(javaThread + layout.stackSize());
    }

    /** The calling thread's stack. It is empty on a virtual thread, and on a JVM that does not reveal it. */
    public static Optional<ThreadStack> current() {
        if (LAYOUT.isEmpty()) {
            return Optional.empty();
        }
        long javaThread =
                Unsafe.getUnsafe().getLong(Thread.currentThread(), LAYOUT.get().javaThread());
        if (javaThread == 0) {
            return Optional.empty();
        }
        ThreadStack stack = new ThreadStack(LAYOUT.get(), javaThread);
        long pointer = stack.pointer();
        return stack.end < pointer && pointer < stack.base ? Optional.of(stack) : Optional.empty();
    }

    public long base() {
        return base;
    }

    public long end() {
        return end;
    }

    /** The stack pointer, a few frames below the caller's. The gap is constant while the JIT leaves them alone. */
    public long pointer() {
        // HotSpot publishes the pointer only during a real native call, and no compiler inlines this one.
        unsafe.copySwapMemory(null, anchor, scratch, firstElement, (long) scratch.length * Long.BYTES, Long.BYTES);
        // The interpreter aligns the stack pointer for the call, which loses 8 bytes, but gives the frame pointer too.
        long framePointer = scratch[fpIndex];
        return Long.reverseBytes(framePointer != 0 ? framePointer : scratch[spIndex]);
    }

    /** The words from address {@code from} up to {@code to}. */
    public long[] read(long from, long to) {
        requireWithin(from, to, base);
        long[] words = new long[Math.toIntExact((to - from) / Long.BYTES)];
        unsafe.copyMemory(null, from, words, firstElement, to - from);
        return words;
    }

    /** Overwrites unused stack, from address {@code from} up to {@code to}. It must lie above the guard zone. */
    public void fill(long from, long to, byte value) {
        requireWithin(from, to, pointer() - NATIVE_FRAMES_BYTES);
        unsafe.setMemory(from, to - from, value);
    }

    /**
     * Whether the last hardware trap on this thread was a stack overflow. That shows an overflow that was caught,
     * unless a null check, a division by zero or a safepoint has trapped since.
     */
    public boolean lastTrapWasOverflow() {
        long pc = unsafe.getLong(lastTrapPc);
        return pc != 0 && (unsafe.getIntUnaligned(null, pc) & 0xFFFFFF) == STACK_BANG;
    }

    private void requireWithin(long from, long to, long limit) {
        if (from < end || to < from || to > limit) {
            throw new UnsupportedOperationException("%x..%x is not within %x..%x".formatted(from, to, end, limit));
        }
    }
}
