/** The bench command: times workloads on variants and on other Tcl interpreters. */
@NullMarked
package dev.stackmark.workbench.internal.bench;

import org.jspecify.annotations.NullMarked;
