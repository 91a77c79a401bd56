/** Runs scripts and Java programs with the stack recorder on. */
@NullMarked
package dev.stackmark.drivers.intermodule.record;

import org.jspecify.annotations.NullMarked;
