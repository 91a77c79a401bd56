/** The work directory, its variants and their cdrive.cfg files. */
@NullMarked
package dev.stackmark.drivers.internal.workspace;

import org.jspecify.annotations.NullMarked;
