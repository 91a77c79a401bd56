/** Lays out a workspace and builds its variants. */
@NullMarked
package dev.stackmark.drivers.intermodule.build;

import org.jspecify.annotations.NullMarked;
