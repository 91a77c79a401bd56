/** What runs beside the user's tests. It may use the JUnit Platform and the recorder, and no other library. */
@NullMarked
package dev.stackmark.drivers.internal.junit.worker;

import org.jspecify.annotations.NullMarked;
