package dev.stackmark.recorder.internal.vm;

import java.util.Set;
import jdk.internal.misc.Unsafe;

/**
 * Before JDK 19, the interpreter enters a method by probing each of the 20 pages of the shadow zone. Those words share one
 * set of the processor's cache, which costs interpreted code a quarter of its time. On Linux only the lowest few matter:
 * they leave the deepest mark, and are the ones that meet the guard zone. This makes the interpreter jump over the rest.
 */
public final class InterpreterProbes {
    /** A large frame can bring its probes as far down as the guard zone's four pages, whose upper ones must be hit first. */
    private static final int KEPT = 5;

    private static final int PAGE_BYTES = 4096;
    private static final int PROBE_BYTES = 7;
    private static final int SHORT_JUMP = 0xEB;
    private static final int CACHE_LINE_BYTES = 64;

    private InterpreterProbes() {}

    /** Changes this JVM's interpreter for good, if it is of that kind, and says in how many places. */
    public static int thin() {
        if (!ThreadStack.available()
                || Runtime.version().feature() >= 19
                || !System.getProperty("os.name").equals("Linux")
                || !System.getProperty("os.arch").equals("amd64")) {
            return 0;
        }
        Unsafe unsafe = Unsafe.getUnsafe();
        var structs = new VmStructs(Set.of("AbstractInterpreter", "StubQueue"));
        long queue = unsafe.getLong(structs.field("AbstractInterpreter", "_code"));
        long start = unsafe.getLong(queue + structs.field("StubQueue", "_stub_buffer"));
        long end = start + unsafe.getInt(queue + structs.field("StubQueue", "_buffer_limit"));
        int places = 0;
        for (long at = start; at < end; at++) {
            int distance =
                    unsafe.getByte(at) == (byte) Tripwire.X86_PROBE ? (probesAt(at, end) - KEPT) * PROBE_BYTES - 2 : 0;
            // Other threads may be running this code, and see a write as one only if it is within a line.
            if (distance > 0 && distance <= Byte.MAX_VALUE && (at + 1) % CACHE_LINE_BYTES != 0) {
                unsafe.putShortUnaligned(null, at, (short) (SHORT_JUMP | distance << Byte.SIZE));
                places++;
            }
        }
        return places;
    }

    /** How many probes follow one another here, each a page below the last. */
    private static int probesAt(long start, long end) {
        Unsafe unsafe = Unsafe.getUnsafe();
        int count = 0;
        for (long at = start;
                at + PROBE_BYTES <= end
                        && (unsafe.getIntUnaligned(null, at) & 0xFFFFFF) == Tripwire.X86_PROBE
                        && unsafe.getIntUnaligned(null, at + 3) == -PAGE_BYTES * (count + 1);
                at += PROBE_BYTES) {
            count++;
        }
        return count;
    }
}
