/** What a user may choose about a sweep. */
@NullMarked
package dev.stackmark.drivers.intermodule.options;

import org.jspecify.annotations.NullMarked;
