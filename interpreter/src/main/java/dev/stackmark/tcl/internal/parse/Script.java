package dev.stackmark.tcl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sequence of commands: a whole script, or the one between brackets. */
public final class Script implements Part {
    final List<Statement> statements = new ArrayList<>(8);

    @Nullable
    SyntaxError error;

    Script() {}

    public List<Statement> statements() {
        return statements;
    }

    /** The fault that follows the statements. They still run before it is raised. */
    public @Nullable SyntaxError error() {
        return error;
    }
}
