/** What a frame log holds. */
@NullMarked
package dev.stackmark.recorder.log;

import org.jspecify.annotations.NullMarked;
