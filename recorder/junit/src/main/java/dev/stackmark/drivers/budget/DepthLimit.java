package dev.stackmark.drivers.budget;

import java.util.Locale;

/**
 * How deep a {@link Recursion} can go on a thread of some size.
 *
 * @param bytesPerLevel the stack that one more level takes, between half the deepest level and the deepest
 * @param deepestLevel the greatest depth that ran; 0 if even depth 1 overflows
 * @param bound what stopped the next level
 * @param repeatable false if the JIT was free to change the frames, so that a cold JVM may fit far fewer levels
 */
public record DepthLimit(long bytesPerLevel, int deepestLevel, Bound bound, boolean repeatable) {
    /** What keeps code from going deeper. */
    public enum Bound {
        /** It overflows. */
        STACK,

        /** It throws something else first, as code with a safe depth limit does. */
        CODE,

        /** Nothing did, up to more levels than the stack could hold frames. */
        NONE
    }

    @Override
    public String toString() {
        String end = switch (bound) {
            case STACK -> "the next overflows";
            case CODE -> "the code refuses the next";
            case NONE -> "no more were tried";
        };
        return String.format(
                Locale.ROOT,
                "%,d bytes a level; %,d levels fit, and %s%s",
                bytesPerLevel,
                deepestLevel,
                end,
                repeatable ? "" : " (as the JIT left the code; a cold JVM may fit far fewer, so run with -Xint)");
    }
}
