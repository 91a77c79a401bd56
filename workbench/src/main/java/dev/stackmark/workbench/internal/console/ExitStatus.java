package dev.stackmark.workbench.internal.console;

/** The exit statuses of every command. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int CHECK_FAILED = 1;
    public static final int BAD_INPUT = 2;
    public static final int RUN_FAILED = 3;

    private ExitStatus() {}
}
