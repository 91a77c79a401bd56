package dev.stackmark.tcl.internal.parse;

/** A fault in the text of a script. */
public final class SyntaxError extends RuntimeException {
    private final String description;
    private final int position;
    private final boolean incomplete;
    int statementStart;

    SyntaxError(String description, int position, boolean incomplete) {
        super(null, null, false, false);
        this.description = description;
        this.position = position;
        this.incomplete = incomplete;
    }

    @Override
    public String getMessage() {
        return description;
    }

    /** The offending character, or the delimiter that was never closed. */
    public int position() {
        return position;
    }

    /** Where the outermost command with the fault begins. */
    public int statementStart() {
        return statementStart;
    }

    /** Whether more text could mend it. */
    public boolean isIncomplete() {
        return incomplete;
    }
}
