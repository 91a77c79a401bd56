/** What a sweep finds, and the files that hold it: {@code stack.usage} and those beside it. */
@NullMarked
package dev.stackmark.drivers.usage;

import org.jspecify.annotations.NullMarked;
