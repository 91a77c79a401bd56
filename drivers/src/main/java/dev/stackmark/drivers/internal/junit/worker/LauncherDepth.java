package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.recorder.StackMeter;

/** How much stack JUnit has spent on its way to a test. It varies: a parameterized test lies 6 KiB below a plain one. */
final class LauncherDepth {
    private final StackMeter meter;
    private final Thread launching = Thread.currentThread();
    private final long atLaunch;

    /** To be made just before the launcher is called. */
    LauncherDepth(StackMeter meter) {
        this.meter = meter;
        atLaunch = meter.remainingBytes();
    }

    /** It is 0 on another thread, such as the one on which JUnit 4 runs a test that has a timeout. */
    long here() {
        return Thread.currentThread().equals(launching) ? atLaunch - meter.remainingBytes() : 0;
    }
}
