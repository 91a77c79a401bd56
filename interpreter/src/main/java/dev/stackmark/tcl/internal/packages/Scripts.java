package dev.stackmark.tcl.internal.packages;

import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Evaluation;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/** The Tcl scripts in the interpreter's jar. A variant keeps one only if its code has the name as a constant. */
public final class Scripts implements Function<Interp, EvalOutcome> {
    private static final String FOLDER = "/dev/stackmark/tcl/library/";

    private final String[] names;

    /** A loader that evaluates these scripts in turn, at global level. */
    public Scripts(String... names) {
        this.names = names;
    }

    @Override
    public EvalOutcome apply(Interp interp) {
        return new Evaluation(EngineTask.Kind.CALLBACK, interp.globalFrame()) {
            private int next;

            @Override
            protected EvalOutcome start() {
                enter(0);
                return resume(Value.empty());
            }

            @Override
            protected EvalOutcome resume(EvalOutcome outcome) {
                if (next == names.length || !(outcome instanceof Value)) {
                    return leave(outcome);
                }
                reenter();
                String name = names[next++];
                return interp.source(Source.ofFile(read(name), name), Value.of(name), false);
            }
        };
    }

    private static String read(String name) {
        // The class would first search every module of the JDK.
        try (InputStream in = Scripts.class.getModule().getResourceAsStream(FOLDER + name)) {
            if (in == null) {
                throw new IOException("it is not part of this build");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new TclException("couldn't read library script \"" + name + "\": " + failure.getMessage());
        }
    }
}
