/** The agent that watches every thread and test of a JVM. */
@NullMarked
package dev.stackmark.recorder.internal.watch;

import org.jspecify.annotations.NullMarked;
