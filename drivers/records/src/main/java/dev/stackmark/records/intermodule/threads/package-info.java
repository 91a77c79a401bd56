/** What {@code watch} found out about threads, and {@code stack.threads}, which holds it. */
@NullMarked
package dev.stackmark.records.intermodule.threads;

import org.jspecify.annotations.NullMarked;
