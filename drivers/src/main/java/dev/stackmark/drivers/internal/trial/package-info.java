/** The words in which a sweep asks for runs of tests and hears what happened. */
@NullMarked
package dev.stackmark.drivers.internal.trial;

import org.jspecify.annotations.NullMarked;
