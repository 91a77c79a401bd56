/**
 * Tcl's regular expressions. A pattern is parsed to a tree ({@code Lexer}, {@code Parser}) and laid out as an {@code
 * Nfa}. Lazily built {@code Dfa}s find the match, and the {@code Dissector} divides it among the groups. Nothing
 * recurses, on the pattern or on the subject.
 */
@NullMarked
package dev.stackmark.tcl.internal.regexp;

import org.jspecify.annotations.NullMarked;
