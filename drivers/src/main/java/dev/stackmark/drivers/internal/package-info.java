/** What only Stackmark's own modules use. This package and those in it may change in any release. */
@NullMarked
package dev.stackmark.drivers.internal;

import org.jspecify.annotations.NullMarked;
