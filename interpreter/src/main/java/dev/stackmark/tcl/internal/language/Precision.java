package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.runtime.VariableTrace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Ties the variable {@code tcl_precision} to the setting that a family of interpreters shares. */
public final class Precision extends VariableTrace {
    private static final String NAME = "tcl_precision";
    private static final int MOST_DIGITS = 17;

    private boolean locked;

    private Precision() {
        super(READ | WRITE | UNSET);
    }

    static void watch(Interp interp) {
        interp.globalVariable(NAME).addTrace(interp.provide(Precision.class, new Precision()));
    }

    /** Keeps a safe interpreter from changing how the others write numbers. */
    public static void lock(Interp interp) {
        Objects.requireNonNull(interp.find(Precision.class)).locked = true;
    }

    @Override
    protected EvalOutcome fire(Interp interp, String name, @Nullable String index, int operation) {
        VariableRef variable = interp.globalVariable(NAME);
        if (operation == UNSET) {
            variable.addTrace(this);
        } else if (operation == READ) {
            variable.set(Value.of(interp.engine.doubleFormat.precision()));
        } else if (locked) {
            throw new TclException("can't modify precision from a safe interpreter");
        } else if (variable.get().asNumber() instanceof IntValue digits
                && digits.value >= 0
                && digits.value <= MOST_DIGITS) {
            interp.engine.doubleFormat.setPrecision((int) digits.value);
        } else {
            throw new TclException("improper value for precision");
        }
        return Value.empty();
    }
}
