/** An interpreter's state (namespaces, commands, variables, frames) and the tasks that commands hand to it. */
@NullMarked
package dev.stackmark.tcl.internal.runtime;

import org.jspecify.annotations.NullMarked;
