package dev.stackmark.tcl.internal.value;

/**
 * What a command hands back to the engine: a {@link Value}, a {@link Completion}, a {@link TclException}, or a task
 * that the engine must run to learn the result.
 */
public interface EvalOutcome {}
