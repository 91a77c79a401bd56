package dev.stackmark.tcl.internal.regexp;

/**
 * A look-ahead constraint. One that is {@code nested} in another is worked out for the whole subject beforehand, so
 * that testing a constraint never leads to testing a further one.
 */
record Lookahead(Node body, boolean positive, boolean nested) {}
