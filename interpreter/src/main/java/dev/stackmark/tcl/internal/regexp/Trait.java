package dev.stackmark.tcl.internal.regexp;

/** What {@code regexp -about} can say of a pattern, in the order in which it does. */
enum Trait {
    BACKREF,
    LOOKAHEAD,
    BOUNDS,
    BRACES,
    BSALNUM,
    PBOTCH,
    BBS,
    NONPOSIX,
    UNSPEC,
    UNPORT,
    LOCALE,
    EMPTYMATCH,
    IMPOSSIBLE,
    SHORTEST
}
