/** The pages of the site. */
@NullMarked
package dev.stackmark.reports.internal.site;

import org.jspecify.annotations.NullMarked;
