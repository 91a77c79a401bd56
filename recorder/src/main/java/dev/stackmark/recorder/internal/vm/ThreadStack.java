package dev.stackmark.recorder.internal.vm;

import java.util.Optional;
import jdk.internal.misc.Unsafe;

/**
 * The machine stack of one thread, as HotSpot sees it. It grows down from {@link #base()} to {@link #end()}. An
 * instance is for its own thread alone: the addresses that it holds die with the thread.
 */
public final class ThreadStack {
    /** Room for the C frames that fill memory, below the Java stack pointer. */
    private static final long NATIVE_FRAMES_BYTES = 4 * 1024;

    private static final Optional<Layout> LAYOUT = Layout.find();

    private final Unsafe unsafe = Unsafe.getUnsafe();
    private final long[] scratch;
    private final long firstElement;
    private final long anchor;
    private final int spIndex;
    private final int fpIndex;
    private final long javaThread;
    private final long sizeField;
    private final long lastTrapPcField;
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
        this.javaThread = javaThread;
        sizeField = layout.stackSize();
        lastTrapPcField = layout.lastTrapPc();
        base = unsafe.getLong(javaThread + layout.stackBase());
        end = base - unsafe.getLong(javaThread + layout.stackSize());
    }

    /** Whether this JVM reveals the stacks of its platform threads. */
    public static boolean available() {
        return LAYOUT.isPresent();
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

    /** The address of the lowest word from {@code from} up that is not {@code background}, or else {@code to}. */
    public long firstOtherThan(long background, long from, long to) {
        long[] words = read(from, to);
        int index = 0;
        while (index < words.length && words[index] == background) {
            index++;
        }
        return from + (long) index * Long.BYTES;
    }

    /** The highest address up to which the caller, and the methods that it calls directly, may {@link #fill}. */
    public long deadTop() {
        return (pointer() - NATIVE_FRAMES_BYTES - 1024) & -Long.BYTES;
    }

    /** Overwrites unused stack, from address {@code from} up to {@code to}. It must lie above the guard zone. */
    public void fill(long from, long to, byte value) {
        requireWithin(from, to, pointer() - NATIVE_FRAMES_BYTES);
        unsafe.setMemory(from, to - from, value);
    }

    /** See {@link GrowthWatermark}. */
    public void probeAfresh() {
        GrowthWatermark.reset(javaThread);
    }

    long javaThread() {
        return javaThread;
    }

    /** The offset in a JavaThread of the address at which its code last trapped. */
    long lastTrapPcField() {
        return lastTrapPcField;
    }

    /** The offset of the data in a long[]. */
    long firstElement() {
        return firstElement;
    }

    /** The offset of the stack's size in a JavaThread. */
    long sizeField() {
        return sizeField;
    }

    private void requireWithin(long from, long to, long limit) {
        if (from < end || to < from || to > limit) {
            throw new UnsupportedOperationException("%x..%x is not within %x..%x".formatted(from, to, end, limit));
        }
    }
}
