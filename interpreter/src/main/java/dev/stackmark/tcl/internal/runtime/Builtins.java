package dev.stackmark.tcl.internal.runtime;

import java.util.HashSet;
import java.util.Set;

/**
 * Lets compiled code put built-in commands in line and still notice when a script redefines, shadows or traces one. Code
 * checks its assumptions again whenever the epoch has moved.
 */
public final class Builtins {
    private final Set<String> names = new HashSet<>(256);
    private int epoch;

    Builtins() {}

    public int epoch() {
        return epoch;
    }

    /** Whether {@code name} is that of a built-in global command. Code may assume nothing about other names. */
    public boolean includes(String name) {
        return names.contains(name);
    }

    void add(String name) {
        names.add(name);
    }

    void changed() {
        epoch++;
    }
}
