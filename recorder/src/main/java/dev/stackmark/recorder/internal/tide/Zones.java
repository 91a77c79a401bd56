package dev.stackmark.recorder.internal.tide;

import dev.stackmark.recorder.intermodule.proc.HighWaterMark;
import dev.stackmark.recorder.intermodule.proc.Mapping;
import dev.stackmark.recorder.intermodule.proc.ProcessMemory;
import dev.stackmark.recorder.internal.vm.GrowthWatermark;
import dev.stackmark.recorder.internal.vm.ThreadBounds;
import dev.stackmark.recorder.internal.vm.ThreadStack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * What this JVM keeps for itself at the end of each stack.
 *
 * @param shadowBytes how far below a frame it probes
 * @param guardBytes the zone in which a probe is an overflow
 */
public record Zones(ProcessMemory memory, long shadowBytes, long guardBytes) {
    private static final Path SELF = Path.of("/proc/self");
    private static final long ZONE_UNIT = 4096;
    private static final long LARGEST_SHADOW = 256 * 1024;
    private static final long CLEAR_OF_FRAMES = 32 * 1024;

    /** Finds both by experiment on the calling thread, which must have half a MiB to spare. */
    public static Zones survey() throws IOException {
        var memory = new ProcessMemory(SELF);
        ThreadStack stack = ThreadStack.current()
                .orElseThrow(() -> new UnsupportedOperationException("this JVM does not reveal its stacks"));
        Mapping guard =
                Objects.requireNonNull(Mapping.of(SELF).floorEntry(stack.end())).getValue();
        shadowOf(stack, memory); // Loading classes makes a first try deeper.
        return new Zones(memory, shadowOf(stack, memory), guard.isGuard() ? guard.end() - stack.end() : 0);
    }

    private static long shadowOf(ThreadStack stack, ProcessMemory memory) throws IOException {
        long javaThread = ThreadBounds.of(Thread.currentThread()).orElseThrow().javaThread();
        long pointer = stack.pointer();
        long from = memory.pageOf(pointer - LARGEST_SHADOW);
        long to = memory.pageOf(pointer - CLEAR_OF_FRAMES);
        stack.fill(from, to, Tide.PAINT);
        GrowthWatermark.reset(javaThread);
        long probe = new HighWaterMark(memory, 0).firstOtherThan(Tide.PAINTED_WORD, from, to);
        return (pointer - probe) / ZONE_UNIT * ZONE_UNIT;
    }

    /** What a thread needs on top of its frames. */
    public long overheadBytes() {
        return shadowBytes + guardBytes;
    }
}
