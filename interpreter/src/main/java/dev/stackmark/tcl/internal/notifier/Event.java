package dev.stackmark.tcl.internal.notifier;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import org.jspecify.annotations.Nullable;

/** Something that has happened, and the handlers that are due because of it. */
@FunctionalInterface
public interface Event {
    /** The next handler to run, or null when all have run. A handler deals with its own errors. */
    @Nullable
    EvalOutcome nextHandler();
}
