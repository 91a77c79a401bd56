/** Adds marks to the methods of one class file, and checks that marks and pops are paired. */
@NullMarked
package dev.stackmark.recorder.internal.bytecode;

import org.jspecify.annotations.NullMarked;
