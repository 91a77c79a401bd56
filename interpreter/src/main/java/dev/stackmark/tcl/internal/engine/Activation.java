package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.flags.OutOfLine;
import dev.stackmark.tcl.internal.math.Longs;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Evaluation;
import dev.stackmark.tcl.internal.runtime.Invocation;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableName;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.Counter;
import dev.stackmark.tcl.internal.value.Draft;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of compiled code: the task that steps through its instructions. */
public abstract class Activation extends Evaluation {
    private static final Object[] NO_SLOTS = {};
    private static final Value[] NO_CONSTANTS = {};

    @Nullable
    Object[] slots = NO_SLOTS;

    /** The instruction that last left the loop or called a command. */
    @Nullable
    Instruction current;

    private Value[] constants = NO_CONSTANTS;
    private @Nullable Code code;
    private @Nullable EvalOutcome pending;
    private @Nullable TracedReads tracedReads;

    protected Activation(Kind kind, CallFrame frame) {
        super(kind, frame);
    }

    /** Runs {@code compiled} in {@link #frame}, which the caller has entered. */
    protected final EvalOutcome begin(Code compiled, @Nullable Object[] newSlots) {
        code = compiled;
        constants = compiled.constants;
        slots = newSlots;
        try {
            interp.checkpoint();
        } catch (TclException stopped) {
            return finish(stopped);
        }
        return this;
    }

    /** Takes the outcome of the code as a whole, and must {@link #leave}. */
    protected abstract EvalOutcome finish(EvalOutcome outcome);

    public final Code code() {
        return Objects.requireNonNull(code);
    }

    /** The text of the command that is running, or null for code that a script did not write. */
    public final @Nullable Source command() {
        for (Region region = current == null ? null : current.region; region != null; region = region.outer) {
            if (region instanceof Region.Statement statement) {
                return statement.text;
            }
        }
        return null;
    }

    @Override
    protected final EvalOutcome resume(EvalOutcome outcome) {
        return run(current == null ? 0 : receive(current, outcome));
    }

    /** Gives an instruction the outcome that it waited for, and says where to go on. */
    private int receive(Instruction waiting, EvalOutcome outcome) {
        reenter();
        code().keepValid(frame.namespace);
        if (tracedReads != null && tracedReads.isWaiting()) {
            if (outcome instanceof Value value) {
                return tracedReads.retry(waiting, value);
            }
            tracedReads = null;
        }
        return outcome instanceof Value value ? waiting.deliver(this, value) : pause(outcome);
    }

    private EvalOutcome run(int start) {
        Instruction[] instructions = code().instructions;
        int position = start;
        while (true) {
            if (position >= 0 || position == TracedReads.RETRY) {
                Instruction instruction = position >= 0 ? instructions[position] : Objects.requireNonNull(tracedReads);
                try {
                    while ((position = instruction.execute(this)) >= 0) {
                        instruction = instructions[position];
                    }
                } catch (TclException error) {
                    pending = error;
                } catch (TracedReads.Suspension suspension) {
                    pending = suspension.traces;
                } catch (StackOverflowError overflow) {
                    pending = interp.engine.overflow(overflow);
                } catch (OutOfMemoryError exhausted) {
                    pending = new TclException("not enough memory", "TCL", "MEMORY");
                }
                if (!(instruction instanceof TracedReads)) {
                    current = instruction;
                }
            }
            EvalOutcome outcome = Objects.requireNonNull(pending);
            if (outcome instanceof EngineTask) {
                return outcome;
            }
            position = outcome instanceof Value ? Instruction.PAUSE : unwind(outcome);
            if (position < 0) {
                return finish(Objects.requireNonNull(pending));
            }
        }
    }

    /** Leaves the loop with a task to wait for, an abrupt completion, or the value that ends the code. */
    final int pause(EvalOutcome outcome) {
        pending = outcome;
        return Instruction.PAUSE;
    }

    /** Carries an error or other completion outwards. Gives the position of its handler, if this code has one. */
    @OutOfLine
    private int unwind(EvalOutcome outcome) {
        reenter();
        code().keepValid(frame.namespace);
        Instruction failed = Objects.requireNonNull(current);
        TclException error = outcome instanceof TclException exception ? exception : null;
        int completion = Completion.codeOf(outcome);
        boolean logged = failed.rethrows();
        for (Region region = failed.region; region != null; region = region.outer) {
            if (region instanceof Region.Guard guard && (error == null || !error.isFatal())) {
                slots[guard.slot] = outcome;
                return guard.handler.position;
            } else if (region instanceof Region.Loop loop && completion == Completion.BREAK) {
                return loop.onBreak.position;
            } else if (region instanceof Region.Loop loop
                    && completion == Completion.CONTINUE
                    && loop.onContinue != null) {
                return loop.onContinue.position;
            } else if (region instanceof Region.Statement statement
                    && error != null
                    && (!logged || statement.alwaysLogged)) {
                log(error, statement, failed instanceof Evaluate.Afresh && statement == failed.region);
                logged = true;
            } else if (region instanceof Region.Body body && error != null) {
                body.describe(error);
                logged = false;
            } else if (region instanceof Region.Statement statement
                    && statement.isOutermost()
                    && outcome instanceof Completion stray
                    && stray.needsHandler()) {
                TclException unexpected = (stray.level() > 0 ? (Completion) stray.leaveLevel() : stray).unexpected();
                log(unexpected, statement, false);
                pending = unexpected;
            }
        }
        return Instruction.PAUSE;
    }

    @Inline
    private void log(TclException error, Region.Statement statement, boolean loggedAlready) {
        if (loggedAlready) {
            error.atLine(statement.line());
        } else if (error.logCommand(
                Characters.ellipsize(statement.beginning(), Invocation.LONGEST_COMMAND_SHOWN), statement.line())) {
            addToErrorStack(error, Value.of(statement.beginning()));
        }
    }

    final Value value(int operand) {
        if (operand < 0) {
            return constants[~operand];
        }
        return slots[operand] instanceof Value value ? value : load(operand);
    }

    /** What an operand holds, which need not be a value. Unlike {@link #value} this runs no traces. */
    final @Nullable Object peek(int operand) {
        return operand < 0 ? constants[~operand] : slots[operand];
    }

    @Inline
    final Value[] values(int[] operands) {
        Value[] values = new Value[operands.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(operands[i]);
        }
        return values;
    }

    /** Like {@link #value}, for an instruction that will neither keep the value nor give it as its result. */
    final Value borrow(int operand) {
        Object held = peek(operand);
        if (held instanceof Value value) {
            return value;
        }
        Value lent = held instanceof Variable variable
                ? variable.borrowPlain()
                : held instanceof Draft draft ? draft.contents() : null;
        return lent != null ? lent : load(operand);
    }

    /** An operand that is a small integer and needs no trace run; otherwise {@link Longs#NONE}. */
    final long integer(int operand) {
        Object held = peek(operand);
        if (held instanceof Counter counter) {
            return counter.number();
        }
        return held instanceof IntValue number ? number.value : integerIn(held);
    }

    private static long integerIn(@Nullable Object held) {
        return held instanceof Variable variable && variable.borrowPlain() instanceof IntValue number
                ? number.value
                : Longs.NONE;
    }

    /** An operand's value, or null if reading it would fail or run a trace. */
    final @Nullable Value untraced(int operand) {
        Object held = peek(operand);
        if (held instanceof Value value) {
            return value;
        }
        if (held instanceof Counter counter) {
            return counter.value();
        }
        if (held instanceof Draft draft) {
            slots[operand] = draft.contents();
            return draft.contents();
        }
        Variable plain = plain(operand, null);
        return plain == null ? null : plain.value();
    }

    private Value load(int slot) {
        Value value = untraced(slot);
        return value != null ? value : loadTraced(slot);
    }

    private Value loadTraced(int slot) {
        Value replayed = tracedReads == null ? null : tracedReads.replay(slot);
        EvalOutcome read = replayed != null ? replayed : reference(slot, null).read();
        if (read instanceof Value value) {
            return value;
        }
        if (tracedReads == null) {
            tracedReads = new TracedReads();
        }
        throw tracedReads.suspend(slot, read);
    }

    /** The variable in a slot, or its element, if that is set and nothing traces it. */
    final @Nullable Variable plain(int slot, @Nullable String index) {
        Variable variable = slots[slot] instanceof Variable known ? known : code().local[slot] ? null : lookUp(slot);
        return variable == null ? null : index == null ? variable.plainScalar() : variable.plainElement(index);
    }

    /** The draft that a slot's variable holds, if it has one and nothing traces it. */
    final @Nullable Draft draft(int slot) {
        Object held = slots[slot];
        return held instanceof Draft draft ? draft : held instanceof Variable variable ? variable.plainDraft() : null;
    }

    /** Whether the slot holds a local that is set and has no {@link Variable}. */
    final boolean isBare(int slot) {
        return slots[slot] != null && !(slots[slot] instanceof Variable);
    }

    /** Whether the slot is that of a local which is not set and has no {@link Variable}. */
    final boolean isVacant(int slot) {
        return slots[slot] == null && code().local[slot];
    }

    /** The way to a slot's variable that copes with anything. */
    final VariableRef reference(int slot, @Nullable String index) {
        VariableName name = Objects.requireNonNull(code().names[slot]);
        return new VariableRef(frame, name, index)
                .knownAs(code().local[slot] ? frame.variableIn(slot, name.toString()) : lookUp(slot));
    }

    /** Finds a variable that is no local of this code, and leaves it in its slot for next time. */
    private @Nullable Variable lookUp(int slot) {
        VariableName name = Objects.requireNonNull(code().names[slot]);
        Variable variable = frame.lookUp(name, false);
        // A global that is seen from another namespace may yet be shadowed there.
        if (variable != null
                && (variable.namespace() != interp.global() || frame.namespace.isGlobal() || name.isAbsolute())) {
            slots[slot] = variable;
        }
        return variable;
    }
}
