/** What the watching agent is asked to do, and what it leaves behind for the drivers. */
@NullMarked
package dev.stackmark.recorder.intermodule.sighting;

import org.jspecify.annotations.NullMarked;
