/** Judges a sweep against a baseline. */
@NullMarked
package dev.stackmark.reports.internal.gate;

import org.jspecify.annotations.NullMarked;
