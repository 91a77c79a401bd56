/** Finds what has been measured in a workspace. */
@NullMarked
package dev.stackmark.reports.internal.data;

import org.jspecify.annotations.NullMarked;
