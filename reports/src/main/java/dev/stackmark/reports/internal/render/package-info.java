/** Writes a document as text, Markdown, CSV, JSON or HTML. */
@NullMarked
package dev.stackmark.reports.internal.render;

import org.jspecify.annotations.NullMarked;
