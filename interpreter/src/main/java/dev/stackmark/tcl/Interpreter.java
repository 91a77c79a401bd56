package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.boot.Features;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.ExitRequest;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.Outcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** A Tcl interpreter. Use it from one thread at a time. */
public final class Interpreter implements AutoCloseable {
    private final Interp interp = Features.newInterp();

    private Interpreter() {}

    public static Interpreter create() {
        return new Interpreter();
    }

    /** Evaluates a script in the current call frame. */
    public TclValue eval(String script) {
        return run(interp.eval(Value.of(script)));
    }

    public TclValue eval(TclValue script) {
        return run(interp.eval(script.value));
    }

    /** Runs one command, with no substitution in its words. */
    public TclValue call(Object... words) {
        Value[] values = new Value[words.length];
        for (int i = 0; i < words.length; i++) {
            values[i] = TclValue.unwrap(words[i]);
        }
        return run(interp.invoke(values));
    }

    /** Evaluates text as {@code source} would if it had read it from that file. */
    public TclValue evalSource(String script, String fileName) {
        return run(interp.source(Source.ofFile(script, fileName), Value.of(fileName), false));
    }

    public void define(String name, TclCommand command) {
        interp.global().createHolderOf(name).define(Names.tail(name), (ignored, args) -> {
            List<TclValue> arguments = new ArrayList<>();
            for (int i = 1; i < args.length; i++) {
                arguments.add(new TclValue(args[i]));
            }
            try {
                return TclValue.unwrap(command.invoke(this, arguments));
            } catch (TclError error) {
                return error.outcome;
            } catch (TclExit exit) {
                throw new ExitRequest(exit.status());
            }
        });
    }

    public TclValue getVariable(String name) {
        return call("::set", name);
    }

    public void setVariable(String name, Object value) {
        call("::set", name, value);
    }

    /** How often a script has run out of Java stack. Each time it got a Tcl error, which it may have caught. */
    public long stackOverflows() {
        return interp.engine.overflows();
    }

    private TclValue run(Outcome work) {
        Outcome outcome;
        try {
            outcome = interp.run(work);
        } catch (ExitRequest exit) {
            throw new TclExit(exit.status());
        }
        if (outcome instanceof Value value) {
            return new TclValue(value);
        }
        throw new TclError(outcome);
    }

    @Override
    public void close() {
        interp.delete();
    }
}
