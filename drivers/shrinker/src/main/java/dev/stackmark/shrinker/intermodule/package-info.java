/** Class files in, smaller or flatter class files out. For Stackmark's own modules, not for users. */
@NullMarked
package dev.stackmark.shrinker.intermodule;

import org.jspecify.annotations.NullMarked;
