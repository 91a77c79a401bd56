package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import org.jspecify.annotations.Nullable;

/** Watches a variable, for {@code trace add variable} or for Java code such as the {@code env} array. */
public abstract class VariableTrace {
    public static final int ARRAY = 1;
    public static final int READ = 2;
    public static final int WRITE = 4;
    public static final int UNSET = 8;

    private final int operations;
    boolean removed;

    /** Whether its variable was unset, after which only that is still to be told. */
    boolean retired;

    /** {@code operations} is any of the constants or-ed together. */
    protected VariableTrace(int operations) {
        this.operations = operations;
    }

    public final int operations() {
        return operations;
    }

    /** The word for one operation. */
    public static String nameOf(int operation) {
        return operation == ARRAY ? "array" : operation == READ ? "read" : operation == WRITE ? "write" : "unset";
    }

    /** Told of one operation, with the name as the script wrote it. An error fails the operation, unless it is an unset. */
    protected abstract EvalOutcome fire(Interp interp, String name, @Nullable String index, int operation);
}
