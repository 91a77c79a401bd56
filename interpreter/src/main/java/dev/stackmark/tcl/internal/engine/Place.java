package dev.stackmark.tcl.internal.engine;

/** A variable's slot, and the operand that names an element of it or else {@link Instruction#NONE}. */
public record Place(int slot, int index) {
    public boolean isScalar() {
        return index == Instruction.NONE;
    }
}
