package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Counter;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One step of compiled code. Instructions work on operands: a slot of the activation when the number is not negative,
 * and otherwise a constant. A slot is a variable or a temporary.
 *
 * <p>Each kind is a small class, so that HotSpot compiles each on its own and early, which it would not do for the arms
 * of one large switch.
 */
public abstract class Instruction {
    /** The slot that takes results nobody wants. */
    public static final int NOWHERE = 0;

    /** In place of an operand that is absent. */
    public static final int NONE = Integer.MAX_VALUE;

    /** In place of a position: the activation has something other than the next instruction to see to. */
    static final int PAUSE = -1;

    /** In place of a slot: the result ends the code. */
    private static final int RETURNED = -1;

    int destination;
    int next;

    @Nullable
    Region region;

    /** The instruction after this one, until the code is assembled. */
    @Nullable
    Instruction successor;

    /** The variable that the next instruction would store the result in, or {@link #RETURNED}, so that this one can skip it. */
    private int storedIn;

    private int afterStore;

    /** Whether this is inside a loop, where a {@link Counter} gets used often enough to pay. */
    boolean repeated;

    Instruction() {}

    /** Does the work, and returns the position to go on at. */
    abstract int execute(Activation activation);

    /** Inserts this after {@code previous}. */
    public final void follow(Instruction previous, @Nullable Region within, int resultSlot) {
        successor = previous.successor;
        previous.successor = this;
        region = within;
        destination = resultSlot;
    }

    /** {@code local} tells for each slot whether it holds a local of the procedure itself. */
    void fuseWith(Instruction following, boolean[] local) {
        if (destination != NOWHERE
                && following instanceof Store store
                && store.merelyAssigns(destination)
                && local[store.slot]) {
            storedIn = store.slot;
            afterStore = store.next;
        } else if (!Flags.TCL_NO_SHORTCUTS && following instanceof Return end && end.merelyReturns(destination)) {
            storedIn = RETURNED;
        }
    }

    final int deliver(Activation activation, Value result) {
        @Nullable Object[] slots = activation.slots;
        if (storedIn == RETURNED) {
            return activation.pause(result);
        }
        if (storedIn != NOWHERE && !(slots[storedIn] instanceof Variable)) {
            slots[storedIn] = result;
            return afterStore;
        }
        if (destination != NOWHERE) {
            slots[destination] = result;
        }
        return next;
    }

    final int deliver(Activation activation, long result) {
        if (!repeated || storedIn == RETURNED) {
            return deliver(activation, Value.of(result));
        }
        boolean direct = storedIn != NOWHERE && !(activation.slots[storedIn] instanceof Variable);
        int slot = direct ? storedIn : destination;
        if (activation.slots[slot] instanceof Counter counter) {
            counter.set(result);
        } else {
            activation.slots[slot] = new Counter(result);
        }
        return direct ? afterStore : next;
    }

    /** Where this may jump back to, for another round of a loop. */
    @Nullable
    Label loopStart() {
        return null;
    }

    /** Delivers a value, and leaves any other outcome to the activation. */
    final int complete(Activation activation, EvalOutcome outcome) {
        return outcome instanceof Value value ? deliver(activation, value) : activation.pause(outcome);
    }

    /** Whether an error from here has been through {@code errorInfo} for this script already. */
    boolean rethrows() {
        return false;
    }
}
