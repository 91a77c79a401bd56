/** The ways to watch a program, for the command line and the Maven plugin. */
@NullMarked
package dev.stackmark.drivers.intermodule.watch;

import org.jspecify.annotations.NullMarked;
