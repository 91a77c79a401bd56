/** Follows how deep each of this JVM's threads has been, as its program runs undisturbed. */
@NullMarked
package dev.stackmark.recorder.internal.tide;

import org.jspecify.annotations.NullMarked;
