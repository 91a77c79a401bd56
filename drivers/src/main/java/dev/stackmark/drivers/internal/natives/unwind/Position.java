package dev.stackmark.drivers.internal.natives.unwind;

/** The registers that say which frame a thread is in: its program counter, stack pointer and frame pointer. */
record Position(long pc, long sp, long fp) {}
