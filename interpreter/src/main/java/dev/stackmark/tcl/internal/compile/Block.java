package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Jump;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Move;
import dev.stackmark.tcl.internal.engine.Region;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A place in the code to emit instructions at. Whatever is nested gets a block of its own, which holds its place until it
 * is filled: at once by a nested call, or with {@code TCL_FLAT_NESTING} later from a queue.
 */
class Block {
    final Unit unit;

    /** The text that the offsets in this block's syntax tree refer to. */
    Source text;

    /** The script from whose start an error's line is counted. */
    Source script;

    @Nullable
    Region region;

    /** Where {@code break} and {@code continue} may simply jump; null if anything else might catch them first. */
    Region.@Nullable Loop loop;

    /** Whether a {@code catch} or {@code try} in this code would see a {@code return}. */
    boolean guarded;

    /** Whether this is the top level of tclsh's main script, which C Tcl evaluates without compiling it. */
    boolean logsEveryCommand;

    /** How many temporaries are live. */
    int temporaries;

    @Nullable
    Block nextWaiting;

    private Instruction last;

    Block(Unit unit, Source source) {
        this.unit = unit;
        this.text = source;
        this.script = source;
        this.last = unit.assembly.head;
    }

    /** A block at the place that {@code parent} has reached. The parent goes on after all that this one will hold. */
    Block(Block parent) {
        unit = parent.unit;
        text = parent.text;
        script = parent.script;
        region = parent.region;
        loop = parent.loop;
        guarded = parent.guarded;
        logsEveryCommand = parent.logsEveryCommand;
        temporaries = parent.temporaries;
        last = parent.last;
        parent.mark(new Label());
    }

    /** Emits what a scheduled block is for. */
    void fill() {}

    @Inline
    final void schedule() {
        // A body is compiled by its first call, which with TCL_NRE should need no more stack than the later ones.
        if (Flags.TCL_FLAT_NESTING || (Flags.TCL_NRE && unit.assembly.hasLocals())) {
            unit.enqueue(this);
        } else {
            fill();
        }
    }

    final void emit(Instruction instruction) {
        emit(instruction, Instruction.NOWHERE);
    }

    final void emit(Instruction instruction, int destination) {
        instruction.follow(last, region, destination);
        last = instruction;
    }

    final Label mark(Label label) {
        emit(label);
        return label;
    }

    final void jump(Label target) {
        emit(new Jump(target, true));
    }

    @Inline
    final int temporary() {
        return unit.assembly.temporary(temporaries++);
    }

    @Inline
    final int constant(Value value) {
        return unit.assembly.constant(value);
    }

    final void assign(int destination, Value value) {
        if (destination != Instruction.NOWHERE) {
            emit(new Move(constant(value)), destination);
        }
    }

    /** A block for the body of a loop. */
    final Block looping(Label onBreak, @Nullable Label onContinue) {
        Block body = new Block(this);
        body.loop = new Region.Loop(region, onBreak, onContinue);
        body.region = body.loop;
        return body;
    }

    /** A block that leaves any abrupt outcome in {@code slot} and goes on at {@code handler}. */
    final Block guarding(int slot, Label handler) {
        Block body = new Block(this);
        body.region = new Region.Guard(region, slot, handler);
        body.loop = null;
        body.guarded = true;
        return body;
    }

    @Inline
    final void script(Source source, int destination) {
        Block nested = new ScriptBlock(this, null, destination);
        nested.text = source;
        nested.schedule();
    }

    @Inline
    final void expression(Source source, int destination) {
        Block nested = new ExpressionBlock(this, null, destination);
        nested.text = source;
        nested.schedule();
    }

    /** Jumps to {@code target} if the expression's truth is the one {@code wanted}. */
    @Inline
    final void condition(Source source, boolean wanted, Label target) {
        Block nested = new ExpressionBlock(this, null, wanted, target);
        nested.text = source;
        nested.schedule();
    }
}
