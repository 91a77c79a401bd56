/** The flags that choose what goes into a build of the interpreter. */
@NullMarked
package dev.stackmark.drivers.internal.flags;

import org.jspecify.annotations.NullMarked;
