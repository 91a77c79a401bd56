/** One class for each command. */
@NullMarked
package dev.stackmark.workbench.command;

import org.jspecify.annotations.NullMarked;
