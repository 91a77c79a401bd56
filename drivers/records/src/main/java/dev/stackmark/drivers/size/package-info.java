/** The static size of a built variant, as stored in work/data. */
@NullMarked
package dev.stackmark.drivers.size;

import org.jspecify.annotations.NullMarked;
