/** Instruments classes as a JVM loads them. */
@NullMarked
package dev.stackmark.recorder.agent;

import org.jspecify.annotations.NullMarked;
