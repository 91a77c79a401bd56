/** What things look like: distances, colours, fonts, borders and cursors. */
@NullMarked
package dev.stackmark.tk.internal.look;

import org.jspecify.annotations.NullMarked;
