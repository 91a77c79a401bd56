package dev.stackmark.workbench.internal.bench;

import dev.stackmark.tcl.Interpreter;
import java.util.function.UnaryOperator;

/** Evaluates a script in a new interpreter. It is loaded beside a variant's jar, and so links against that variant. */
public final class QuietEvaluator implements UnaryOperator<String> {
    @Override
    public String apply(String script) {
        try (Interpreter interpreter = Interpreter.create()) {
            interpreter.eval("set argv {}; set argc 0; proc puts args {}");
            return interpreter.eval(script).toString();
        }
    }
}
