package dev.stackmark.recorder.internal.vm;

import jdk.internal.misc.Unsafe;

/**
 * The lowest stack pointer from which a thread has probed for room. From JDK 19 on, HotSpot's interpreter skips the probe
 * above it, so code that goes no deeper than its thread has been before leaves no marks below its frames.
 */
public final class GrowthWatermark {
    private GrowthWatermark() {}

    /**
     * Makes a thread probe afresh. It does nothing on a JVM that has no watermark.
     *
     * @param javaThread the {@code Thread.eetop} of any thread that stays alive meanwhile
     */
    public static void reset(long javaThread) {
        OverflowFields fields = OverflowFields.FOUND;
        if (fields != null && fields.hasWatermark && javaThread != 0) {
            Unsafe unsafe = Unsafe.getUnsafe();
            unsafe.putLongVolatile(null, javaThread + fields.watermark, unsafe.getLong(javaThread + fields.base));
        }
    }
}
