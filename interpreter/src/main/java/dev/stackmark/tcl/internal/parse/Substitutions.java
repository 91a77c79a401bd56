package dev.stackmark.tcl.internal.parse;

/** The kinds of substitution that {@code subst} is to make. */
public record Substitutions(boolean backslashes, boolean commands, boolean variables) {
    public static final Substitutions ALL = new Substitutions(true, true, true);

    /** Like {@code equals}, whose first use on a record costs much start-up time. */
    public boolean sameAs(Substitutions other) {
        return backslashes == other.backslashes && commands == other.commands && variables == other.variables;
    }
}
