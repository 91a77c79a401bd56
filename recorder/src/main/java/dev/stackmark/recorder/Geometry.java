package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.ThreadStack;
import org.jspecify.annotations.Nullable;

/**
 * Where this JVM's stack probes land, and where they fault. All of it is found by experiment.
 *
 * @param frames the sizes of the ballast's frames
 * @param reach how far below the anchor the shortest descent probes
 * @param guard the size of the zone at the end of a stack in which a probe faults
 * @param header the stack above the anchor
 */
record Geometry(FrameSizes frames, long reach, long guard, long header) {
    private static final long PAGE_BYTES = 4096;
    private static final long TRIAL_STACK_BYTES = 1L << 20;
    private static final long MAX_GUARD_BYTES = 256 * 1024;

    private static final long MAX_REACH_BYTES = 256 * 1024;

    /** Takes the trial probes well below those of the code that paints. */
    private static final int LEAD_IN_FRAMES = 8;

    /** Throws {@link UnsupportedOperationException} on a JVM that does not behave like HotSpot. */
    static Geometry survey() {
        Trial.of(0, 0, 0); // Loading and linking make a first run deeper.
        Trial base = Trial.of(0, 0, 0);
        FrameSizes frames = new FrameSizes(
                Trial.of(1, 0, 0).depth - base.depth,
                Trial.of(0, 1, 0).depth - base.depth,
                Trial.of(0, 0, 1).depth - base.depth);
        long reach = base.depth - LEAD_IN_FRAMES * frames.wide();
        for (long guard = PAGE_BYTES; guard <= MAX_GUARD_BYTES; guard += PAGE_BYTES) {
            Geometry candidate = new Geometry(frames, reach, guard, base.header);
            if (candidate.canProbeItsLimit()) {
                return candidate;
            }
        }
        throw new UnsupportedOperationException("the guard zone has no end");
    }

    /** What a thread needs besides the budget when it has no ballast. */
    long overhead() {
        return Budgets.roundUp(header + shadow() + guard, Budgets.KIB);
    }

    /** How far below a frame it probes. */
    long shadow() {
        return reach - frames.shortest();
    }

    /** The lowest address that a probe may touch. */
    long limit(ThreadStack stack) {
        return stack.end() + guard;
    }

    /** The descent whose last frame probes the address {@code mark}. */
    Descent descentTo(long mark, long anchor, @Nullable Task code) {
        return frames.descent(anchor - reach - mark, code);
    }

    private boolean canProbeItsLimit() {
        Expedition toLimit = new Expedition() {
            @Override
            Descent aim(ThreadStack stack, long anchor) {
                return descentTo(limit(stack), anchor, null);
            }
        };
        return !toLimit.onFreshThread(overhead() + LEAD_IN_FRAMES * frames.wide())
                .overflowed();
    }

    /** An empty descent into widely painted stack. */
    private static final class Trial extends Expedition {
        private final Descent descent;
        private Paint paint = new Paint(0, 0);
        private long anchor;
        private long header;
        private long depth;

        private Trial(Descent descent) {
            this.descent = descent;
        }

        static Trial of(int wide, int odd, int plain) {
            Trial trial = new Trial(new Descent(LEAD_IN_FRAMES + wide, odd, plain, null));
            trial.onFreshThread(TRIAL_STACK_BYTES);
            return trial;
        }

        @Override
        Descent aim(ThreadStack stack, long anchor) {
            this.anchor = anchor;
            header = stack.base() - anchor;
            paint = Paint.apply(
                    stack, Math.max(stack.end() + MAX_GUARD_BYTES, anchor - MAX_REACH_BYTES), anchor - 32 * 1024);
            return descent;
        }

        @Override
        void inspect(ThreadStack stack) {
            depth = anchor - paint.lowestMark(stack);
        }
    }
}
