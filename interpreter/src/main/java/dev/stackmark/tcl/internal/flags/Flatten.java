package dev.stackmark.tcl.internal.flags;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Asks a build with {@code TCL_INLINE_CALLS} to take one more level of calls into a method that all paths begin with. */
@Target(ElementType.METHOD)
public @interface Flatten {}
