/** Reads the stacks of a running process through Linux's {@code /proc}, without stopping it. */
@NullMarked
package dev.stackmark.recorder.intermodule.proc;

import org.jspecify.annotations.NullMarked;
