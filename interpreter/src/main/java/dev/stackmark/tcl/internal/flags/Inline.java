package dev.stackmark.tcl.internal.flags;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Asks a build with {@code TCL_INLINE_CALLS} to copy a method into all its callers, because deep paths lead through it. */
@Target(ElementType.METHOD)
public @interface Inline {}
