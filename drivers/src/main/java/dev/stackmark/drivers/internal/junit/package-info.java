/** A user's JUnit suite as a subject to sweep. */
@NullMarked
package dev.stackmark.drivers.internal.junit;

import org.jspecify.annotations.NullMarked;
