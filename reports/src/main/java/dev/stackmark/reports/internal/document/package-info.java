/** What a report says, apart from how it is written: notes, tables, charts and stacks. */
@NullMarked
package dev.stackmark.reports.internal.document;

import org.jspecify.annotations.NullMarked;
