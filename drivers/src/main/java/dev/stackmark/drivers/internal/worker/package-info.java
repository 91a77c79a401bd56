/** The inside of a worker JVM. It uses no library but the recorder, as the code under test may bring its own. */
@NullMarked
package dev.stackmark.drivers.internal.worker;

import org.jspecify.annotations.NullMarked;
