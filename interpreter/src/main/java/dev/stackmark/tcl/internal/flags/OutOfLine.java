package dev.stackmark.tcl.internal.flags;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Keeps a rare path a call under {@code TCL_INLINE_CALLS}, so that its slots do not widen its caller's every frame. */
@Target(ElementType.METHOD)
public @interface OutOfLine {}
