/** Child processes that never outlive their use. */
@NullMarked
package dev.stackmark.drivers.internal.process;

import org.jspecify.annotations.NullMarked;
