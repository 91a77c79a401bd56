package dev.stackmark.recorder.internal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.recorder.intermodule.sighting.TestSighting;
import dev.stackmark.recorder.intermodule.sighting.UniqueNames;
import dev.stackmark.recorder.internal.hooks.Switchboard;
import dev.stackmark.recorder.internal.tide.TrackedThread;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** A test or a class that is running on one thread, with what it has needed so far. */
final class Scope {
    private static final int LONGEST_REASON = 500;

    /** The framework's object for it, by which its end is recognised. */
    final Object key;

    final String className;
    final String name;
    private final String method;
    private final long busyBefore = busyMillis();

    /** How deep its thread was when it began; negative until its first lap has started. */
    long originBytes = -1;

    long ownBytes;
    long otherBytes;
    boolean parallel;

    /** The threads that ran out of stack for it. */
    final List<TrackedThread> overflowed = new ArrayList<>();

    private TestSighting.Result result = TestSighting.Result.PASSED;
    private String reason = "";

    /** The name is empty for a class. */
    Scope(Object key, String className, String name, String method) {
        this.key = key;
        this.className = className;
        this.name = name;
        this.method = method;
    }

    /** The current thread's processor time, less a millisecond for each class that the JVM has loaded. */
    private static long busyMillis() {
        try (InputStream in = new FileInputStream("/proc/thread-self/schedstat")) {
            String figures = new String(in.readAllBytes(), UTF_8);
            return Long.parseLong(figures.substring(0, figures.indexOf(' '))) / 1_000_000 - Switchboard.classesLoaded();
        } catch (IOException notKept) {
            return 0;
        }
    }

    boolean isTest() {
        return !name.isEmpty();
    }

    /** The first thing that went wrong stands. */
    void conclude(TestSighting.Result outcome, String why) {
        if (result == TestSighting.Result.PASSED) {
            result = outcome;
            reason = UniqueNames.portable(why, LONGEST_REASON);
        }
    }

    boolean passed() {
        return result == TestSighting.Result.PASSED;
    }

    TestSighting sighting() {
        return new TestSighting(
                className,
                name,
                method,
                result,
                reason,
                ownBytes,
                otherBytes,
                Math.max(0, busyMillis() - busyBefore),
                !overflowed.isEmpty(),
                parallel);
    }
}
