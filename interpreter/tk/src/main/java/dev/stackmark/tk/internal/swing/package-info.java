/** All that touches Swing. A toplevel is one frame that shows a finished picture and reports input. */
@NullMarked
package dev.stackmark.tk.internal.swing;

import org.jspecify.annotations.NullMarked;
