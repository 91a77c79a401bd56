/** The commands that turn measurements into reports and verdicts. */
@NullMarked
package dev.stackmark.workbench.internal.report;

import org.jspecify.annotations.NullMarked;
