package dev.stackmark.recorder;

/** How a {@link StackMeter} finds its figures. */
public enum Technique {
    /** Reads the stack pointer and paints the unused stack, so one run gives the need. HotSpot only. */
    PAINTING,

    /** Counts frames up to an overflow and bisects: about 20 runs. */
    FRAME_COUNTING
}
