/** The commands that turn measurements into reports and verdicts. */
@NullMarked
package dev.stackmark.workbench.report;

import org.jspecify.annotations.NullMarked;
