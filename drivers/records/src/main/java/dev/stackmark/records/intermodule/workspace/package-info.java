/** The work directory, its variants and their cdrive.cfg files. */
@NullMarked
package dev.stackmark.records.intermodule.workspace;

import org.jspecify.annotations.NullMarked;
