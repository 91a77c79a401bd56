/** The flags that choose what goes into a build of the interpreter. */
@NullMarked
package dev.stackmark.drivers.flags;

import org.jspecify.annotations.NullMarked;
