package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** {@code if}. */
final class IfCompiler {
    private IfCompiler() {}

    static void compile(Call call) {
        // Older code often has a condition that is substituted before it is evaluated, as in "if [test] {...}".
        boolean substituted =
                !Flags.TCL_NO_SHORTCUTS && call.size() > 2 && !call.word(1).isConstant();
        call.requireConstant(substituted ? 2 : 1, call.size());
        call.separate |= substituted;
        List<Word> clauses = clauses(call);
        Block block = call.block;
        Label end = new Label();
        for (int i = 0; i + 1 < clauses.size(); i += 2) {
            Label otherwise = new Label();
            call.condition(clauses.get(i), false, otherwise);
            call.body(block, clauses.get(i + 1), call.destination, null);
            block.jump(end);
            block.mark(otherwise);
        }
        if (clauses.size() % 2 == 1) {
            call.body(block, clauses.get(clauses.size() - 1), call.destination, null);
        } else {
            block.assign(call.destination, Value.empty());
        }
        block.mark(end);
    }

    /** Conditions and bodies in turn, and then any last body, without the keywords. */
    private static List<Word> clauses(Call call) {
        List<Word> clauses = new ArrayList<>(4);
        int at = 0;
        do {
            clauses.add(after(call, at++, "expression after"));
            if (at + 1 < call.size() && call.word(at + 1).is("then")) {
                at++;
            }
            clauses.add(after(call, at, "script following"));
            at += 2;
        } while (at < call.size() && call.word(at).is("elseif"));
        if (at < call.size()) {
            clauses.add(call.word(at).is("else") ? after(call, at++, "script following") : call.word(at));
        }
        if (at + 1 < call.size()) {
            throw new TclException(
                    "wrong # args: extra words after \"else\" clause in \"if\" command", "TCL", "WRONGARGS");
        }
        return clauses;
    }

    private static Word after(Call call, int at, String what) {
        if (at + 1 >= call.size()) {
            throw new TclException(
                    "wrong # args: no " + what + " \"" + call.value(at) + "\" argument", "TCL", "WRONGARGS");
        }
        return call.word(at + 1);
    }
}
