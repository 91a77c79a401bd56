package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.value.Value;

/** The compiler, as the runtime sees it. */
public interface Evaluator {
    Evaluation script(Value script, CallFrame frame);

    Evaluation expression(Value expression, CallFrame frame);

    /** With {@code main}, errors name every enclosing command, as tclsh does for the script that it was started with. */
    Evaluation file(Source source, CallFrame frame, boolean main);
}
