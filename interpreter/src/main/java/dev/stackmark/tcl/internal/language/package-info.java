/** The commands that make up the language itself: procedures, evaluation, variables, namespaces, traces. */
@NullMarked
package dev.stackmark.tcl.internal.language;

import org.jspecify.annotations.NullMarked;
