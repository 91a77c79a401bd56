/** The commands that are neither widgets nor geometry managers, and the loading of them all. */
@NullMarked
package dev.stackmark.tk.internal.commands;

import org.jspecify.annotations.NullMarked;
