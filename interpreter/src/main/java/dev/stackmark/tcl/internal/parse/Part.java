package dev.stackmark.tcl.internal.parse;

import org.jspecify.annotations.Nullable;

/** A piece of a {@link Word}. */
public sealed interface Part permits Part.Text, Part.Variable, Script {
    /** Plain text, its backslashes already substituted. */
    record Text(String text) implements Part {}

    /** {@code $name} or {@code $name(index)}. */
    record Variable(String name, @Nullable Word index) implements Part {}
}
