package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.compile.Compiler;
import dev.stackmark.tcl.internal.engine.Code;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Parameters and a script, with the script's compiled code: what procedures, lambdas and methods have in common. */
public final class Body {
    private final Parameters parameters;
    private final Value script;
    private @Nullable Code code;

    public Body(Value parameters, Value script) {
        this.parameters = new Parameters(parameters);
        this.script = script;
    }

    public Parameters parameters() {
        return parameters;
    }

    /** The script, without the memory of where it was written. */
    public Value script() {
        return Value.of(script.toString());
    }

    Code codeFor(Namespace namespace) {
        if (code == null || !code.isValidIn(namespace)) {
            code = Compiler.procedure(script, parameters.names(), namespace);
        }
        return code;
    }
}
