package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;

/** The progress of a {@code foreach} or its kin, which lives in a temporary, and the instructions that drive it. */
public final class Iteration {
    private final ListValue[] lists;
    private int rounds;
    private int round = -1;

    private Iteration(ListValue[] lists) {
        this.lists = lists;
    }

    private static Iteration in(Activation activation, int slot) {
        return (Iteration) Objects.requireNonNull(activation.slots[slot]);
    }

    /** Sets out over lists, or over a dictionary, taking {@code widths[i]} elements of each in a round. */
    public static final class Start extends Instruction {
        private final int[] operands;
        private final int[] widths;
        private final boolean dictionary;

        public Start(int[] operands, int[] widths, boolean dictionary) {
            this.operands = operands;
            this.widths = widths;
            this.dictionary = dictionary;
        }

        @Override
        int execute(Activation activation) {
            Value[] values = activation.values(operands);
            Iteration iteration = new Iteration(new ListValue[values.length]);
            for (int i = 0; i < values.length; i++) {
                iteration.lists[i] = dictionary ? values[i].toDict().toList() : values[i].toList();
                iteration.rounds = Math.max(iteration.rounds, (iteration.lists[i].size() + widths[i] - 1) / widths[i]);
            }
            activation.slots[destination] = iteration;
            return next;
        }
    }

    /** Jumps to the body if there is another round. */
    public static final class Advance extends Instruction {
        private final int slot;
        private final Label body;

        public Advance(int slot, Label body) {
            this.slot = slot;
            this.body = body;
        }

        @Override
        Label loopStart() {
            return body;
        }

        @Override
        int execute(Activation activation) {
            Iteration iteration = in(activation, slot);
            activation.interp.checkpoint();
            return ++iteration.round < iteration.rounds ? body.position : next;
        }
    }

    /** Gives this round's element for one loop variable. */
    public static final class Element extends Instruction {
        private final int slot;
        private final int list;
        private final int width;
        private final int offset;

        public Element(int slot, int list, int width, int offset) {
            this.slot = slot;
            this.list = list;
            this.width = width;
            this.offset = offset;
        }

        @Override
        int execute(Activation activation) {
            Iteration iteration = in(activation, slot);
            ListValue elements = iteration.lists[list];
            int at = iteration.round * width + offset;
            return deliver(activation, at < elements.size() ? elements.get(at) : Value.empty());
        }
    }

    /** Adds a body's result to the list in the destination, or under a key to the dictionary there. */
    public static final class Collect extends Instruction {
        private final int key;
        private final int result;

        public Collect(int key, int result) {
            this.key = key;
            this.result = result;
        }

        @Override
        int execute(Activation activation) {
            Value collected = activation.value(destination);
            Value value = activation.value(result);
            activation.slots[destination] = key == NONE
                    ? collected.toList().plus(value)
                    : collected.toDict().with(activation.value(key), value);
            return next;
        }
    }
}
