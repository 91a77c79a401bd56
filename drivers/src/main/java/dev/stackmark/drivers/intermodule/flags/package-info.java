/** The flags that choose what goes into a build of the interpreter. */
@NullMarked
package dev.stackmark.drivers.intermodule.flags;

import org.jspecify.annotations.NullMarked;
