package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.math.Longs;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.runtime.VariableCommand;
import dev.stackmark.tcl.internal.value.Counter;
import dev.stackmark.tcl.internal.value.Draft;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies a {@link VariableCommand}. The subclasses are short cuts for the commonest cases. */
public class Update extends Access {
    final int[] words;
    private final VariableCommand command;

    private Update(Place place, VariableCommand command, int[] words) {
        super(place);
        this.command = command;
        this.words = words;
    }

    /** {@code name} is the command's built-in name. */
    public static Update of(String name, Place place, VariableCommand command, int[] words) {
        if (Flags.TCL_NO_SHORTCUTS) {
            return new Update(place, command, words);
        }
        if (place.isScalar() && name.equals("::incr")) {
            return new Increment(place, command, words);
        }

        if (place.isScalar() && name.equals("::lset") && words.length == 4) {
            return new SetElement(place, command, words);
        }
        if (name.equals("::append")) {
            return new AppendText(place, command, words);
        }
        return place.isScalar() && name.equals("::lappend") && words.length == 3
                ? new AppendElement(place, command, words)
                : new Update(place, command, words);
    }

    @Override
    int execute(Activation activation) {
        String element = element(activation);
        Value[] args = activation.values(words);
        if (element == null) {
            Object held = activation.isVacant(slot)
                    ? command.initial()
                    : activation.slots[slot] instanceof Counter counter ? counter.value() : activation.slots[slot];
            if (held instanceof Draft || held instanceof Value) {
                activation.slots[slot] = Draft.update(held, command, args);
                return done(activation);
            }
        }
        Variable plain = activation.plain(slot, element);
        if (plain == null) {
            return complete(activation, command.applyTo(activation.reference(slot, element), args));
        }
        plain.update(command, args);
        return destination == NOWHERE ? next : deliver(activation, Objects.requireNonNull(plain.value()));
    }

    final int done(Activation activation) {
        return destination == NOWHERE ? next : deliver(activation, activation.value(slot));
    }

    private static final class Increment extends Update {
        private final int amount;

        /** The test of the loop that this is the step of, which is then done here too. */
        private Branch.@Nullable OnComparison test;

        Increment(Place place, VariableCommand command, int[] words) {
            super(place, command, words);
            amount = words.length == 2 ? NONE : words[2];
        }

        @Override
        void fuseWith(Instruction following, boolean[] local) {
            if (following instanceof Branch.OnComparison comparison
                    && comparison.loopStart() != null
                    && comparison.left == slot
                    && destination == NOWHERE) {
                test = comparison;
            }
        }

        @Override
        int execute(Activation activation) {
            Counter counter = activation.slots[slot] instanceof Counter held ? held : null;
            long sum = Longs.add(
                    counter != null ? counter.number() : activation.integer(slot),
                    amount == NONE ? 1 : activation.integer(amount));
            if (sum == Longs.NONE) {
                return super.execute(activation);
            }
            if (counter != null) {
                counter.set(sum);
            } else if (activation.slots[slot] instanceof Variable variable) {
                variable.target().set(Value.of(sum));
            } else {
                activation.slots[slot] = repeated ? new Counter(sum) : Value.of(sum);
            }
            return test != null ? test.onIntegers(activation, sum, next) : done(activation);
        }
    }

    private static final class AppendElement extends Update {
        AppendElement(Place place, VariableCommand command, int[] words) {
            super(place, command, words);
        }

        @Override
        int execute(Activation activation) {
            Value element = activation.untraced(words[2]);
            if (element != null && activation.slots[slot] instanceof Value old && old.isEmpty()) {
                activation.slots[slot] = Draft.listOf(element);
                return done(activation);
            }
            Draft draft = activation.draft(slot);
            return element != null && draft != null && draft.add(element)
                    ? done(activation)
                    : super.execute(activation);
        }
    }

    private static final class AppendText extends Update {
        AppendText(Place place, VariableCommand command, int[] words) {
            super(place, command, words);
        }

        @Override
        int execute(Activation activation) {
            Value text = activation.untraced(words[2]);
            if (text != null && index == NONE && activation.slots[slot] instanceof Value old) {
                activation.slots[slot] = old.append(text.toString());
                return done(activation);
            }
            return super.execute(activation);
        }
    }

    private static final class SetElement extends Update {
        SetElement(Place place, VariableCommand command, int[] words) {
            super(place, command, words);
        }

        @Override
        int execute(Activation activation) {
            Value element = activation.untraced(words[3]);
            Draft draft = activation.draft(slot);
            return element != null && draft != null && draft.set(activation.integer(words[2]), element)
                    ? done(activation)
                    : super.execute(activation);
        }
    }
}
