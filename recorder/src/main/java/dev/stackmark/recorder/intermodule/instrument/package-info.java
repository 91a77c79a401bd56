/** Instruments and checks class files, directories and jars. */
@NullMarked
package dev.stackmark.recorder.intermodule.instrument;

import org.jspecify.annotations.NullMarked;
