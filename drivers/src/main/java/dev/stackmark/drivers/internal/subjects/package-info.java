/** Turns a variant of any kind into a subject to sweep. */
@NullMarked
package dev.stackmark.drivers.internal.subjects;

import org.jspecify.annotations.NullMarked;
