package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.Value;

/** A script that {@code trace add command} or {@code trace add execution} has attached to a command. */
public final class CommandTrace {
    public static final int RENAME = 1;
    public static final int DELETE = 2;
    public static final int ENTER = 4;
    public static final int LEAVE = 8;
    public static final int ENTER_STEP = 16;
    public static final int LEAVE_STEP = 32;
    static final int EXECUTION = ENTER | LEAVE | ENTER_STEP | LEAVE_STEP;

    private final int operations;
    private final Value script;
    boolean removed;
    boolean running;

    public CommandTrace(int operations, Value script) {
        this.operations = operations;
        this.script = script;
    }

    public int operations() {
        return operations;
    }

    public Value script() {
        return script;
    }

    boolean watches(int anyOf) {
        return (operations & anyOf) != 0;
    }
}
