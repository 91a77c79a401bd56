/** The geometry managers {@code pack} and {@code grid}. */
@NullMarked
package dev.stackmark.tk.internal.layout;

import org.jspecify.annotations.NullMarked;
