package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.Draft;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The progress of a {@code foreach} or its kin, which lives in a temporary, and the instructions that drive it. */
public final class Iteration {
    private static final ListValue[] NO_LISTS = {};

    private final ListValue[] lists;
    private final @Nullable DictValue dict;
    private int rounds;
    /** Over a dictionary, the position of the entry. */
    private int round;

    private Iteration(ListValue[] lists, @Nullable DictValue dict) {
        this.lists = lists;
        this.dict = dict;
        this.round = -1;
    }

    private boolean advance() {
        if (dict == null) {
            return ++round < rounds;
        }
        round = round < 0 ? dict.first() : dict.next(round);
        return round >= 0;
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
            if (dictionary) {
                activation.slots[destination] = new Iteration(NO_LISTS, values[0].toDict());
                return next;
            }
            Iteration iteration = new Iteration(new ListValue[values.length], null);
            for (int i = 0; i < values.length; i++) {
                iteration.lists[i] = values[i].toList();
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
            return iteration.advance() ? body.position : next;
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
            DictValue dict = iteration.dict;
            if (dict != null) {
                return deliver(activation, offset == 0 ? dict.keyAt(iteration.round) : dict.valueAt(iteration.round));
            }
            ListValue elements = iteration.lists[list];
            int at = iteration.round * width + offset;
            return deliver(activation, at < elements.size() ? elements.get(at) : Value.empty());
        }
    }

    /** Adds a body's result to the list in the destination, or under a key to the dictionary there. */
    public static final class Collect extends Instruction implements BiFunction<Value, Value[], Value> {
        private final int key;
        private final int result;

        public Collect(int key, int result) {
            this.key = key;
            this.result = result;
        }

        @Override
        int execute(Activation activation) {
            Value value = activation.value(result);
            Value[] added = key == NONE ? new Value[] {value} : new Value[] {activation.value(key), value};
            activation.slots[destination] =
                    Draft.update(Objects.requireNonNull(activation.slots[destination]), this, added);
            return next;
        }

        @Override
        public Value apply(Value collected, Value[] added) {
            return key == NONE
                    ? collected.toList().plus(added[0])
                    : collected.toDict().with(added[0], added[1]);
        }
    }
}
