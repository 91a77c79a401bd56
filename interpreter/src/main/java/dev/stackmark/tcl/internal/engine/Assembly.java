package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.runtime.Locals;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code while it is being compiled: a linked list of instructions, with its slots and constants. */
public final class Assembly {
    /** Growing a list takes five more frames than adding to it, at the compiler's deepest. */
    private static final int USUAL_SIZE = 32;

    public final Label head = new Label();

    final List<Value> constants = new ArrayList<>(USUAL_SIZE);
    final List<InlinedCommand> inlined = new ArrayList<>(USUAL_SIZE);

    /** The variable in each slot, or null for a temporary. */
    final List<@Nullable String> names = new ArrayList<>(USUAL_SIZE);

    final @Nullable Locals locals;

    private final Locals references = new Locals();
    private int[] temporaries = new int[8];

    /** Only the body of a procedure has locals. */
    public Assembly(boolean hasLocals) {
        locals = hasLocals ? new Locals() : null;
        names.add(null);
    }

    public boolean hasLocals() {
        return locals != null;
    }

    public int constant(Value value) {
        constants.add(value);
        return -constants.size();
    }

    /** The slot of a local, or the slot that caches a variable which is found by name. */
    public int variable(String name) {
        int slot = tableFor(name).slotOf(name);
        return slot >= 0 ? slot : newVariable(name);
    }

    /** A slot of its own, even for a name that has one: parameters may share a name. */
    @Inline
    public int newVariable(String name) {
        tableFor(name).add(name, names.size());
        names.add(name);
        return names.size() - 1;
    }

    private Locals tableFor(String name) {
        return locals == null || Names.isQualified(name) ? references : locals;
    }

    /** The slot of the temporary that has {@code depth} live ones below it. */
    public int temporary(int depth) {
        if (depth >= temporaries.length) {
            temporaries = Arrays.copyOf(temporaries, depth * 2);
        }
        if (temporaries[depth] == Instruction.NOWHERE) {
            temporaries[depth] = names.size();
            names.add(null);
        }
        return temporaries[depth];
    }

    public void assume(InlinedCommand command) {
        inlined.add(command);
    }

    /** Lays the instructions out in an array, and shortens the paths between them. */
    Instruction[] layOut(boolean[] local) {
        int count = 0;
        for (Instruction each = head; each != null; each = each.successor) {
            if (each instanceof Label label) {
                label.position = count;
            } else {
                each.next = ++count;
            }
        }
        Instruction[] code = new Instruction[count];
        for (Instruction each = head; each != null; ) {
            if (!(each instanceof Label)) {
                code[each.next - 1] = each;
            }
            Instruction done = each;
            each = each.successor;
            done.successor = null;
        }
        int loopStart = count;
        for (int i = count - 1; i >= 0; i--) {
            Label start = code[i].loopStart();
            loopStart = start == null ? loopStart : Math.min(loopStart, start.position);
            code[i].repeated = i >= loopStart;
            if (code[i].next < count && code[code[i].next] instanceof Jump jump && jump.skippable) {
                code[i].next = jump.target.position;
            }
            if (code[i].next < count) {
                code[i].fuseWith(code[code[i].next], local);
            }
        }
        return code;
    }
}
