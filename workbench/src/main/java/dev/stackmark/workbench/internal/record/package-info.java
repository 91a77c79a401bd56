/** The commands of the stack recorder: {@code record} and {@code instrument}. */
@NullMarked
package dev.stackmark.workbench.internal.record;

import org.jspecify.annotations.NullMarked;
