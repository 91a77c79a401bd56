/** The tree of windows, and how events find their way through it. It lives on the interpreter's thread. */
@NullMarked
package dev.stackmark.tk.internal.windows;

import org.jspecify.annotations.NullMarked;
