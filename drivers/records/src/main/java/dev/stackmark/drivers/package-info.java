/** The workspace, variant builds, and sweeps with their workers. */
@NullMarked
package dev.stackmark.drivers;

import org.jspecify.annotations.NullMarked;
