/** The widgets and their options. */
@NullMarked
package dev.stackmark.tk.internal.widgets;

import org.jspecify.annotations.NullMarked;
