package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets any instruction wait for the read traces of its operands without a nested call. The instruction is abandoned while
 * the traces run, and is then tried again, through this one, with the values that they gave. That is safe because every
 * instruction reads its operands before it changes anything.
 */
final class TracedReads extends Instruction {
    /** In place of a position: run this. */
    static final int RETRY = -2;

    /** Abandons the instruction that is reading. */
    static final class Suspension extends RuntimeException {
        final EvalOutcome traces;

        private Suspension(EvalOutcome traces) {
            super(null, null, false, false);
            this.traces = traces;
        }
    }

    private record Read(int slot, Value value) {}

    private final List<Read> reads = new ArrayList<>();
    private @Nullable Instruction retried;
    private int replayed;
    private int awaitedSlot = NOWHERE;

    Suspension suspend(int slot, EvalOutcome traces) {
        awaitedSlot = slot;
        if (retried == null) {
            reads.clear();
        }
        return new Suspension(traces);
    }

    boolean isWaiting() {
        return awaitedSlot != NOWHERE;
    }

    int retry(Instruction instruction, Value value) {
        reads.add(new Read(awaitedSlot, value));
        awaitedSlot = NOWHERE;
        retried = instruction;
        return RETRY;
    }

    /** The value that an earlier try got from this slot at this point, or null. */
    @Nullable
    Value replay(int slot) {
        while (retried != null && replayed < reads.size()) {
            Read read = reads.get(replayed++);
            if (read.slot == slot) {
                return read.value;
            }
        }
        return null;
    }

    @Override
    int execute(Activation activation) {
        replayed = 0;
        try {
            return Objects.requireNonNull(retried).execute(activation);
        } finally {
            retried = null;
        }
    }
}
