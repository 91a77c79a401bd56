package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** The instructions that look at an outcome which a {@link Region.Guard} has put in a slot. */
public abstract class Caught extends Instruction {
    private final int slot;

    private Caught(int slot) {
        this.slot = slot;
    }

    final EvalOutcome outcome(Activation activation) {
        return outcomeIn(activation, slot);
    }

    static EvalOutcome outcomeIn(Activation activation, int slot) {
        return activation.slots[slot] instanceof EvalOutcome outcome ? outcome : activation.value(slot);
    }

    /** The parts of an outcome. */
    public enum Part {
        CODE,
        RESULT,
        OPTIONS
    }

    /** Gives one part. Taking the code is what makes an error known to {@code errorInfo} and {@code errorCode}. */
    public static final class Take extends Caught {
        private final Part part;

        public Take(int slot, Part part) {
            super(slot);
            this.part = part;
        }

        @Override
        int execute(Activation activation) {
            EvalOutcome outcome = outcome(activation);
            if (part == Part.CODE && outcome instanceof TclException error) {
                activation.interp.publish(error);
            }
            if (part == Part.OPTIONS) {
                return deliver(activation, activation.interp.optionsOf(outcome));
            }
            return deliver(
                    activation,
                    part == Part.CODE ? Value.of(Completion.codeOf(outcome)) : Completion.resultOf(outcome));
        }
    }

    /** Jumps unless a handler of {@code try} is meant for the outcome. */
    public static final class Match extends Caught {
        private final int code;
        private final ListValue errorCodePrefix;
        private final Label otherwise;

        public Match(int slot, int code, ListValue errorCodePrefix, Label otherwise) {
            super(slot);
            this.code = code;
            this.errorCodePrefix = errorCodePrefix;
            this.otherwise = otherwise;
        }

        @Override
        int execute(Activation activation) {
            EvalOutcome outcome = outcome(activation);
            boolean meant = Completion.codeOf(outcome) == code
                    && !(outcome instanceof TclException error
                            && !hasPrefix(error.errorCode().toList()));
            return meant ? next : otherwise.position;
        }

        private boolean hasPrefix(ListValue errorCode) {
            for (int i = 0; i < errorCodePrefix.size(); i++) {
                if (i == errorCode.size() || !errorCode.get(i).equals(errorCodePrefix.get(i))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Puts the outcome of a handler or of {@code finally} in place of the one in the destination. */
    public static final class Supersede extends Caught {
        public Supersede(int slot) {
            super(slot);
        }

        @Override
        int execute(Activation activation) {
            EvalOutcome outcome = outcome(activation);
            if (outcome instanceof TclException error) {
                error.addOption("-during", Completion.optionsOf(outcomeIn(activation, destination)));
            }
            activation.slots[destination] = outcome;
            return next;
        }
    }

    /** Lets the outcome go on its way. */
    public static final class Release extends Caught {
        public Release(int slot) {
            super(slot);
        }

        @Override
        int execute(Activation activation) {
            return complete(activation, outcome(activation));
        }

        @Override
        boolean rethrows() {
            return true;
        }
    }

    /** Makes of an abrupt outcome what {@code subst} does: {@code break} ends the text, and the rest give their result. */
    public static final class Substitute extends Caught {
        private final Label end;

        public Substitute(int slot, Label end) {
            super(slot);
            this.end = end;
        }

        @Override
        int execute(Activation activation) {
            EvalOutcome outcome = outcome(activation);
            int code = Completion.codeOf(outcome);
            if (code == Completion.ERROR) {
                return activation.pause(outcome);
            }
            boolean skipped = code == Completion.BREAK || code == Completion.CONTINUE;
            activation.slots[destination] = skipped ? Value.empty() : Completion.resultOf(outcome);
            return code == Completion.BREAK ? end.position : next;
        }

        @Override
        boolean rethrows() {
            return true;
        }
    }
}
