/** Instruments classes as a JVM loads them. */
@NullMarked
package dev.stackmark.recorder.internal.agent;

import org.jspecify.annotations.NullMarked;
