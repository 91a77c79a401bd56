/** The ways to start a sweep, for the command line and the Maven plugin. */
@NullMarked
package dev.stackmark.drivers.intermodule.sweep;

import org.jspecify.annotations.NullMarked;
