/** Recovers frames from a copy of a stack. Calls that have returned stay on it until something overwrites them, so this
 * finds a recursion that was over in a millisecond, which no sampler would. */
@NullMarked
package dev.stackmark.recorder.internal.residue;

import org.jspecify.annotations.NullMarked;
