package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Regular expressions, for the core commands that offer {@code -regexp}. A build may leave them out. */
public interface Regexps {
    /**
     * The start and exclusive end of the first match and of each group in it, or null when there is no match. A group
     * that took no part has -1 for both.
     */
    int @Nullable [] find(Value pattern, Value text, boolean ignoreCase);

    /** Whether there is a match, which is quicker to tell than where. */
    boolean matches(Value pattern, Value text, boolean ignoreCase);
}
