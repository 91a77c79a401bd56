/** Events, and the patterns that match them. */
@NullMarked
package dev.stackmark.tk.internal.input;

import org.jspecify.annotations.NullMarked;
