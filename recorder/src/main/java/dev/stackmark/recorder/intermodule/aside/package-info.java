/** Measures what a meter does not see: the code between its tasks, and other threads. */
@NullMarked
package dev.stackmark.recorder.intermodule.aside;

import org.jspecify.annotations.NullMarked;
