/** What only this module uses. */
@NullMarked
package dev.stackmark.drivers.internal;

import org.jspecify.annotations.NullMarked;
