package dev.stackmark.drivers.internal.natives.unwind;

import java.util.List;

/**
 * One frame on a stack.
 *
 * @param functions those that were inlined into it, innermost first, and then its own
 */
record Frame(Position position, List<String> functions) {}
