package dev.stackmark.recorder.internal.residue;

import java.util.List;

/**
 * Frames that called each other, innermost first.
 *
 * @param bytes from the stack's base to the innermost
 * @param whole whether they go on to the thread's start; if not, later calls have overwritten the outer ones
 */
public record Chain(List<String> frames, long bytes, boolean whole) {}
