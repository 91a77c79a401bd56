package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Assembly;
import dev.stackmark.tcl.internal.engine.Code;
import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Return;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.Namespace;
import org.jspecify.annotations.Nullable;

/** One compilation: the code so far, and the nested blocks that are still to be filled in. */
final class Unit {
    final Namespace namespace;
    final Assembly assembly;
    final Block root;

    private final Source source;
    private @Nullable Block firstWaiting;
    private @Nullable Block lastWaiting;
    private int resultSlot;

    Unit(Namespace namespace, Source source, boolean procedure) {
        this.namespace = namespace;
        this.source = source;
        this.assembly = new Assembly(procedure);
        this.root = new Block(this, source);
    }

    /** The temporary for the value of the whole. */
    int result() {
        if (resultSlot == Instruction.NOWHERE) {
            resultSlot = root.temporary();
        }
        return resultSlot;
    }

    /** Each block knows its place and its result's slot, so the order in which they are filled makes no difference. */
    void enqueue(Block block) {
        if (lastWaiting == null) {
            firstWaiting = block;
        } else {
            lastWaiting.nextWaiting = block;
        }
        lastWaiting = block;
    }

    @Inline
    Code finish(Object purpose) {
        root.emit(new Return(result(), false));
        for (Block block = firstWaiting; block != null; block = block.nextWaiting) {
            block.fill();
        }
        return new Code(assembly, purpose, source, namespace);
    }
}
