/** Reads text and CSV as people save them, and writes files that are never half written. */
@NullMarked
package dev.stackmark.records.intermodule.text;

import org.jspecify.annotations.NullMarked;
