package dev.stackmark.tcl;

import java.util.List;

/**
 * What an alias calls.
 *
 * @param target the interpreter in which the command runs
 * @param words the command's name and its leading arguments
 */
public record TclAlias(Interpreter target, List<TclValue> words) {}
