/** What runs inside a recorded program: each thread's marks, the log and the deepest stack. */
@NullMarked
package dev.stackmark.recorder.internal.frames;

import org.jspecify.annotations.NullMarked;
