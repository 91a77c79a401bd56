package dev.stackmark.recorder.intermodule;

import dev.stackmark.recorder.internal.vm.InterpreterProbes;

/** What a sweep may do to a JVM of its own, and the recorder would never do to a user's. */
public final class WorkerJvm {
    private WorkerJvm() {}

    /** Makes interpreted code quicker, with the same frames and the same overflows. Says whether this JVM needed that. */
    public static boolean quickenInterpreter() {
        return InterpreterProbes.thin() > 0;
    }
}
