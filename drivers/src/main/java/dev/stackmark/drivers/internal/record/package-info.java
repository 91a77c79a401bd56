/** Runs scripts and Java programs with the stack recorder on. */
@NullMarked
package dev.stackmark.drivers.internal.record;

import org.jspecify.annotations.NullMarked;
