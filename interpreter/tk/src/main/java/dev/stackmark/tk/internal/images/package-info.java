/** Photo images. */
@NullMarked
package dev.stackmark.tk.internal.images;

import org.jspecify.annotations.NullMarked;
