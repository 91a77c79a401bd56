package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.parse.Parser;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;

/** An anonymous procedure, which is kept in the value that spells it. */
final class Lambda {
    private final Body body;
    private final Value namespace;

    private Lambda(Value term) {
        ListValue parts = parts(term);
        try {
            body = new Body(parts.get(0), parts.get(1));
        } catch (TclException error) {
            throw error.addContext("parsing lambda expression \"" + term + "\"");
        }
        String name = parts.size() == 3 ? parts.get(2).toString() : "::";
        namespace = Value.of(Names.isAbsolute(name) ? name : "::" + name);
    }

    private static ListValue parts(Value term) {
        try {
            ListValue parts = Parser.locatedList(term);
            if (parts.size() == 2 || parts.size() == 3) {
                return parts;
            }
        } catch (TclException notAList) {
            // That is one more way of not being a lambda.
        }
        throw new TclException("can't interpret \"" + term + "\" as a lambda expression", "TCL", "VALUE", "LAMBDA");
    }

    static EvalOutcome apply(Interp interp, Value[] args) {
        Lambda lambda = args[1].cache() instanceof Lambda known ? known : new Lambda(args[1]);
        args[1].cache(lambda);
        return new BodyCall(EngineTask.Kind.EVAL, lambda.body, interp.global().require(lambda.namespace), args, 2) {
            @Override
            protected String description() {
                return "lambda term \"" + Characters.ellipsize(words[1].toString(), LONGEST_NAME_SHOWN) + "\"";
            }

            @Override
            public DictValue describe(DictValue details) {
                return details.with("lambda", words[1]);
            }

            @Override
            Value[] wordsForUsage() {
                return new Value[] {words[0], Value.of("lambdaExpr")};
            }
        };
    }
}
