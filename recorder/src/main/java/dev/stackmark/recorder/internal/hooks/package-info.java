/** Calls that the agent adds to the JDK and to test frameworks, so that it hears of threads and tests. */
@NullMarked
package dev.stackmark.recorder.internal.hooks;

import org.jspecify.annotations.NullMarked;
