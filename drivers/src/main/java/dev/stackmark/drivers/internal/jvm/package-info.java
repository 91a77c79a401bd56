/** Subjects whose tests run in worker JVMs. */
@NullMarked
package dev.stackmark.drivers.internal.jvm;

import org.jspecify.annotations.NullMarked;
