/** Every HotSpot trick: the stack pointer, the stack's bounds and its raw memory. */
@NullMarked
package dev.stackmark.recorder.internal.vm;

import org.jspecify.annotations.NullMarked;
