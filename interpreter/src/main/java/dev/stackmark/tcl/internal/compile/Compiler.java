package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Activation;
import dev.stackmark.tcl.internal.engine.Code;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.parse.Literal;
import dev.stackmark.tcl.internal.parse.Parser;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.parse.Substitutions;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.Evaluation;
import dev.stackmark.tcl.internal.runtime.Evaluator;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;

/** Compiles scripts when they are first evaluated, and keeps the code in their values. */
public final class Compiler implements Evaluator {
    /** What a text is read as. For {@code subst} it is the {@link Substitutions} instead. */
    enum Purpose {
        SCRIPT,
        MAIN_SCRIPT,
        EXPRESSION,
        PROCEDURE,
        CONTROL
    }

    @Override
    public Evaluation script(Value script, CallFrame frame) {
        return new Run(frame, script, Purpose.SCRIPT);
    }

    @Override
    public Evaluation expression(Value expression, CallFrame frame) {
        return new Run(frame, expression, Purpose.EXPRESSION);
    }

    @Override
    public Evaluation file(Source source, CallFrame frame, boolean main) {
        return new Run(frame, new Literal(source), main ? Purpose.MAIN_SCRIPT : Purpose.SCRIPT);
    }

    /** What {@code subst} does. */
    public static Evaluation substitution(Value text, Substitutions enabled, CallFrame frame) {
        return new Run(frame, text, enabled);
    }

    /** Compiles a body whose parameters are in the slots from 1 on. */
    @Inline
    public static Code procedure(Value body, List<String> parameters, Namespace namespace) {
        Source source = Source.of(body);
        Unit unit = new Unit(namespace, source, true);
        for (String parameter : parameters) {
            unit.assembly.newVariable(parameter);
        }
        unit.root.script(source, unit.result());
        return unit.finish(Purpose.PROCEDURE);
    }

    /** Evaluates a text in a frame that exists already. */
    private static final class Run extends Activation {
        private final Value text;
        private final Object purpose;

        Run(CallFrame frame, Value text, Object purpose) {
            super(Kind.EVAL, frame);
            this.text = text;
            this.purpose = purpose;
        }

        @Override
        protected EvalOutcome start() {
            Code code = text.cache() instanceof Code known && serves(known) ? known : compile();
            enter(1);
            return begin(code, code.newSlots());
        }

        private boolean serves(Code code) {
            boolean samePurpose =
                    (code.purpose() instanceof Substitutions had && purpose instanceof Substitutions wanted)
                            ? had.sameAs(wanted)
                            : code.purpose() == purpose;
            return samePurpose && code.isValidIn(frame.namespace);
        }

        private Code compile() {
            Source source = Source.of(text);
            Unit unit = new Unit(frame.namespace, source, false);
            unit.root.logsEveryCommand = purpose == Purpose.MAIN_SCRIPT;
            if (purpose instanceof Substitutions enabled) {
                WordBlock.template(unit.root, Parser.template(source, enabled), unit.result());
            } else if (purpose == Purpose.EXPRESSION) {
                unit.root.expression(source, unit.result());
            } else {
                unit.root.script(source, unit.result());
            }
            Code code = unit.finish(purpose);
            text.cache(code);
            return code;
        }

        @Override
        protected EvalOutcome finish(EvalOutcome outcome) {
            return leave(outcome);
        }
    }
}
