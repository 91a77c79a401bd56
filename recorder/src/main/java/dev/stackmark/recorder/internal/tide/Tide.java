package dev.stackmark.recorder.internal.tide;

import dev.stackmark.recorder.intermodule.proc.HighWaterMark;
import dev.stackmark.recorder.intermodule.proc.ProcessMemory;
import dev.stackmark.recorder.internal.residue.StackCopy;
import dev.stackmark.recorder.internal.vm.GrowthWatermark;
import dev.stackmark.recorder.internal.vm.ThreadBounds;
import dev.stackmark.recorder.internal.vm.ThreadStack;
import java.io.IOException;

/**
 * The lowest mark on one stack. Any thread may read it, but only the stack's own may wipe it out with paint: another could
 * never be sure that the stretch it paints is still unused.
 */
final class Tide {
    static final byte PAINT = (byte) 0x5A;
    static final long PAINTED_WORD = 0x5A5A_5A5A_5A5A_5A5AL;

    /** Covers the probes of the code that reads and paints. */
    private static final long OWN_PROBES_BYTES = 8 * 1024;

    /** Marks lie at most a page apart, so this much clean paint is the end of them. */
    private static final int CLEAN_PAGES = 2;

    private final ThreadBounds bounds;
    private final Zones zones;
    private final ProcessMemory memory;
    private final HighWaterMark marks;
    private final long limit;

    /** No page below this one was touched at the last reading. */
    private long floor;

    /** Where the paint ends, and zeros begin; 0 if there is no paint. */
    private long paintBottom;

    private long mark;

    Tide(ThreadBounds bounds, Zones zones) {
        this.bounds = bounds;
        this.zones = zones;
        memory = zones.memory();
        marks = new HighWaterMark(memory, zones.shadowBytes());
        limit = bounds.end() + zones.guardBytes();
        floor = memory.pageOf(bounds.base());
        mark = floor;
    }

    /** Whether a new page has been touched since the last reading. This is much quicker than a reading. */
    boolean hasRisen() throws IOException {
        long from = Math.max(limit, floor - 2 * zones.shadowBytes());
        return memory.lowestTouchedPage(memory.pageOf(from), floor) < floor;
    }

    private long lowestNewPage() throws IOException {
        return hasRisen() ? memory.lowestTouchedPage(limit, floor) : Long.MAX_VALUE;
    }

    void read() throws IOException {
        if (paintBottom == 0 || mark < paintBottom || hasRisen()) {
            long zerosFrom = paintBottom == 0 ? memory.pageOf(bounds.base()) : paintBottom;
            mark = Math.min(mark, marks.between(limit, zerosFrom));
            floor = memory.pageOf(mark);
            return;
        }
        int clean = 0;
        for (long to = mark; to > floor && clean <= CLEAN_PAGES; to = memory.pageOf(to - 1)) {
            long found = marks.firstOtherThan(PAINTED_WORD, memory.pageOf(to - 1), to);
            clean = found < to ? 0 : clean + 1;
            mark = found < to ? found : mark;
        }
    }

    /** Forgets all that lies below the caller's frame. */
    void repaint(ThreadStack own) throws IOException {
        read();
        long top = (own.pointer() - zones.shadowBytes()) & -Long.BYTES;
        // A meter leaves pages that are touched and yet empty. Unpainted, they would look like new marks for ever.
        long lowest = Math.min(memory.pageOf(Math.min(mark, top) - OWN_PROBES_BYTES), lowestNewPage());
        long bottom = Math.max(limit, lowest);
        if (bottom < top) {
            floor = Math.min(floor, bottom);
            paintBottom = floor;
            mark = top;
            own.fill(bottom, top, PAINT);
            GrowthWatermark.reset(bounds.javaThread());
        }
    }

    /** From the stack's base to its deepest frame, as last read. */
    long frameBytes() {
        return Math.max(0, bounds.base() - mark - zones.shadowBytes());
    }

    long headroomBytes() {
        return mark - limit;
    }

    long residentBytes() throws IOException {
        return memory.residentBytes(floor, memory.pageOf(bounds.base()));
    }

    /** The deepest {@code mostBytes} of what the frames have used. */
    StackCopy copy(long mostBytes) throws IOException {
        long from = Math.max(limit, mark + zones.shadowBytes() - memory.pageBytes());
        return new StackCopy(from, memory.words(from, Math.min(bounds.base(), from + mostBytes)), bounds.base());
    }
}
