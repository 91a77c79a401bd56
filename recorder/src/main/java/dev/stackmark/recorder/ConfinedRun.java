package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.vm.RaisedGuard;
import dev.stackmark.recorder.internal.vm.ThreadStack;
import org.jspecify.annotations.Nullable;

/** One run of a task that must have a given room: on the calling thread if that has it, and else on a fresh one. */
abstract class ConfinedRun extends Expedition {
    /** Puts the task's probes below those of the code that prepares and inspects the stack. */
    static final long LEAD_IN_BYTES = 12 * 1024;

    /** For the frames between asking how much room there is and the anchor. */
    private static final long APPROACH_BYTES = 4 * 1024;

    /** Less is left to the ballast, so the guard zone of a thread of ordinary size never moves. */
    private static final long LEAST_RISE_BYTES = 2L << 20;

    /** Left between a raised guard zone and the room, for the code that removes the zone. */
    private static final long CLEARANCE_BYTES = 24 * 1024;

    final Geometry geometry;
    private final long roomBytes;
    private final @Nullable Task code;
    private boolean inPlace;
    private @Nullable RaisedGuard guard;
    private long used = Long.MAX_VALUE;

    ConfinedRun(Geometry geometry, long roomBytes, @Nullable Task code) {
        this.geometry = geometry;
        this.roomBytes = roomBytes;
        this.code = code;
    }

    /** The most room that a task can have on the calling thread; negative if it cannot run there. */
    static long roomInPlace(Geometry geometry) {
        ThreadStack stack = CallingThread.isFree() ? ThreadStack.current().orElse(null) : null;
        return stack == null
                ? -1
                : stack.pointer() - APPROACH_BYTES - geometry.reach() - LEAD_IN_BYTES - geometry.limit(stack);
    }

    /**
     * Prepares the stack, and chooses where the task's own probes begin: at {@code highest} or below.
     *
     * @param limit the lowest address that a probe may touch, which is at least the room below {@code highest}
     */
    abstract long entry(ThreadStack stack, long highest, long limit);

    final boolean inPlace() {
        return inPlace;
    }

    /** Notes that the stack has been written as far down as {@code address}. */
    final void used(long address) {
        used = Math.min(used, address);
    }

    final Outcome visit() {
        inPlace = roomInPlace(geometry) >= roomBytes;
        if (!inPlace) {
            return onFreshThread(roomBytes + geometry.overhead() + 2 * LEAD_IN_BYTES);
        }
        try {
            return onCallingThread();
        } finally {
            if (guard != null) {
                guard.remove();
            }
            DeadStack.wipe(ThreadStack.current().orElseThrow(), geometry, used);
        }
    }

    @Override
    final Descent aim(ThreadStack stack, long anchor) {
        long highest = Budgets.roundDown(anchor - geometry.reach() - LEAD_IN_BYTES, Budgets.STEP);
        long limit = geometry.limit(stack);
        long surplus = highest - roomBytes - CLEARANCE_BYTES - limit;
        if (inPlace && RaisedGuard.SUPPORTED && surplus >= LEAST_RISE_BYTES) {
            guard = RaisedGuard.raise(stack, geometry.guard(), surplus);
            limit += guard.rise();
        }
        long entry = entry(stack, highest, limit);
        used(Math.max(limit, entry));
        return geometry.descentTo(entry - Ballast.CALL_BYTES, anchor, code);
    }
}
