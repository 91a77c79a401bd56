/** What all commands share: options, progress, errors and exit statuses. */
@NullMarked
package dev.stackmark.workbench.internal.console;

import org.jspecify.annotations.NullMarked;
