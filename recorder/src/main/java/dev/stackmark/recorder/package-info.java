/** Reads the stack pointer, runs code on a stack budget and records frame logs. */
@NullMarked
package dev.stackmark.recorder;

import org.jspecify.annotations.NullMarked;
