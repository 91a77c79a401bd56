package dev.stackmark.recorder.internal.vm;

import java.io.File;
import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/**
 * Shows that the calling thread has hit its guard zone, whatever became of the error. An overflow takes the thread's guard
 * state from guarded to opened and back. HotSpot acts only on the states that mean "opened", so the thread is given one
 * that it does not know, and an overflow replaces that.
 */
public final class Tripwire {
    static final int SET = OverflowFields.GUARDED + 1;

    /** Windows is the exception: there, an overflow is fatal in any state but the guarded one. */
    private static final @Nullable OverflowFields FIELDS = File.separatorChar == '/' ? OverflowFields.FOUND : null;

    private Tripwire() {}

    /** Whether it works on this JVM. Elsewhere nothing ever trips. */
    public static boolean available() {
        return FIELDS != null;
    }

    public static void set() {
        replace(OverflowFields.GUARDED, SET);
    }

    /** Takes the wire away, and tells whether an overflow has done so first. */
    public static boolean tripped() {
        return available() && !replace(SET, OverflowFields.GUARDED);
    }

    private static boolean replace(int expected, int state) {
        if (FIELDS == null) {
            return false;
        }
        long thread = FIELDS.currentThread();
        return thread != 0 && Unsafe.getUnsafe().compareAndSetInt(null, thread + FIELDS.guardState, expected, state);
    }
}
