/** Native programs as subjects: each run is a process with a stack limit. */
@NullMarked
package dev.stackmark.drivers.internal.command;

import org.jspecify.annotations.NullMarked;
