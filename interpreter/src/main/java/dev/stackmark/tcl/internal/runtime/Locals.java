package dev.stackmark.tcl.internal.runtime;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The names that a procedure's body uses for its locals, and the slot of each. */
public final class Locals {
    private final Map<String, Integer> slots = new LinkedHashMap<>();

    public void add(String name, int slot) {
        slots.putIfAbsent(name, slot);
    }

    /** The slot, or -1. */
    public int slotOf(String name) {
        Integer slot = slots.get(name);
        return slot == null ? -1 : slot;
    }

    Set<String> names() {
        return slots.keySet();
    }
}
