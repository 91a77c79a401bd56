package dev.stackmark.recorder.internal.tide;

import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.internal.residue.StackCopy;
import dev.stackmark.recorder.internal.vm.ThreadBounds;
import dev.stackmark.recorder.internal.vm.ThreadStack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thread, and how deep it has been: in all, and in its present lap, which starts when it wipes its marks out. */
public final class TrackedThread {
    /** A probe that overflows leaves no mark, but the one before it came within a frame of the guard zone. */
    private static final long LAST_FRAME_BYTES = 1024;

    private static final long LARGEST_COPY_BYTES = 8L << 20;

    private final Thread thread;
    private final ThreadBounds bounds;
    private final Tide tide;
    private final Owner owner;
    private @Nullable ThreadStack own;
    private long earlierPeakBytes;
    private boolean earlierOverflow;
    private boolean excused;
    private boolean ended;

    /** What the lap has needed although the marks no longer show it. */
    private long creditedBytes;

    /** How many meters are at work on the stack, whose marks are then theirs. */
    private int meters;

    private long residentBytes;

    TrackedThread(Thread thread, ThreadBounds bounds, Zones zones) {
        this.thread = thread;
        this.bounds = bounds;
        this.tide = new Tide(bounds, zones);
        this.owner = Owner.of(thread);
    }

    public Thread thread() {
        return thread;
    }

    public ThreadBounds bounds() {
        return bounds;
    }

    public Owner owner() {
        return owner;
    }

    public boolean carriesVirtualThreads() {
        return thread.getClass().getName().equals("jdk.internal.misc.CarrierThread");
    }

    /** Reads the mark to the word. */
    public synchronized void read() {
        try {
            if (!ended) {
                tide.read();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the mark only if it has reached another page, and says whether it had. */
    public synchronized boolean readIfRisen() {
        try {
            boolean risen = !ended && tide.hasRisen();
            if (risen) {
                tide.read();
            }
            return risen;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes the last reading, after which the stack may belong to another thread. */
    synchronized void end() {
        read();
        weigh();
        ended = true;
    }

    /**
     * Starts a new lap, on the thread itself. What it has done since the last reading is not counted.
     *
     * @return the bytes from the base to the caller
     */
    public synchronized long startLap() {
        earlierPeakBytes = peakBytes();
        earlierOverflow = hasOverflowed();
        excused = false;
        creditedBytes = 0;
        return meters > 0 ? 0 : repaint();
    }

    /** To be called on the thread itself, as are the next two. */
    public synchronized void meterStarts() {
        if (meters == 0) {
            read();
            creditedBytes = lapBytes();
        }
        meters++;
    }

    public synchronized void meterEnds() {
        if (--meters == 0) {
            repaint();
        }
    }

    /** Counts what a meter has found that some code needs, as if the caller had run that itself. */
    public synchronized void credit(long bytes) {
        creditedBytes = Math.max(creditedBytes, bounds.base() - ownStack().pointer() + bytes);
    }

    private long repaint() {
        try {
            tide.repaint(ownStack());
            return tide.frameBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ThreadStack ownStack() {
        ThreadStack stack = own != null ? own : ThreadStack.current().orElseThrow();
        own = stack;
        return stack;
    }

    /** Leaves the present lap out of the peak, as for a test that overflows on purpose. */
    public synchronized void excuseLap() {
        excused = true;
    }

    public synchronized long lapBytes() {
        return excused ? 0 : Math.max(creditedBytes, meters > 0 ? 0 : tide.frameBytes());
    }

    public synchronized boolean lapOverflowed() {
        return !excused && meters == 0 && tide.headroomBytes() < LAST_FRAME_BYTES;
    }

    public synchronized long peakBytes() {
        return Math.max(earlierPeakBytes, lapBytes());
    }

    public synchronized boolean hasOverflowed() {
        return earlierOverflow || lapOverflowed();
    }

    public synchronized boolean hasEnded() {
        return ended;
    }

    /** Finds out anew how much memory the stack holds. */
    public synchronized void weigh() {
        try {
            residentBytes = ended ? residentBytes : tide.residentBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public synchronized long residentBytes() {
        return residentBytes;
    }

    /** What the present lap has left on the stack. Once the thread has ended, only it may still ask. */
    public synchronized Optional<StackCopy> copy() {
        try {
            return ended && !thread.equals(Thread.currentThread())
                    ? Optional.empty()
                    : Optional.of(tide.copy(LARGEST_COPY_BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
