package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Caught;
import dev.stackmark.tcl.internal.engine.Evaluate;
import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Move;
import dev.stackmark.tcl.internal.engine.Region;
import dev.stackmark.tcl.internal.engine.Store;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code catch} and {@code try}. */
final class CatchCompiler {
    private static final Choices CLAUSES = new Choices("handler type", "finally", "on", "trap");

    private record Handler(String kind, int code, ListValue errorCodePrefix, ListValue variables, Word body) {}

    private final Call call;
    private final List<Handler> handlers = new ArrayList<>();
    private @Nullable Word cleanup;

    CatchCompiler(Call call) {
        this.call = call;
    }

    static void compileCatch(Call call) {
        if (call.size() < 2 || call.size() > 4) {
            throw call.usage("script ?resultVarName? ?optionVarName?");
        }
        call.requireConstant(2, call.size());
        if (call.size() > 2) {
            call.needsLocals();
        }
        Block block = call.block;
        int outcome = block.temporary();
        int code = block.temporary();
        Label done = new Label();
        if (call.word(1).isConstant()) {
            call.body(block.guarding(outcome, done), call.word(1), outcome, null);
        } else {
            int script = Operands.of(block, call.word(1), false);
            Block guarded = block.guarding(outcome, done);
            guarded.region = block.region instanceof Region.Statement own ? own.within(guarded.region) : guarded.region;
            guarded.emit(new Evaluate(script, false), outcome);
        }
        block.mark(done);
        block.emit(new Caught.Take(outcome, Caught.Part.CODE), code);
        for (int i = 2; i < call.size(); i++) {
            setVariable(block, call.value(i), outcome, i - 2);
        }
        block.emit(new Move(code), call.destination);
    }

    /** The first variable of a {@code catch} or a handler takes the result, and the second the options. */
    private static void setVariable(Block block, Value name, int outcome, int position) {
        int part = block.unit.assembly.temporary(block.temporaries);
        block.emit(new Caught.Take(outcome, position == 0 ? Caught.Part.RESULT : Caught.Part.OPTIONS), part);
        block.emit(new Store(Operands.place(block, name.toString()), part));
    }

    void compileTry() {
        if (call.size() < 2) {
            throw call.usage("body ?handler ...? ?finally script?");
        }
        call.requireConstant(1, call.size());
        readClauses();
        if (!handlers.isEmpty()) {
            call.needsLocals();
        }
        Block block = call.block;
        String name = call.value(0).toString();
        int outcome = block.temporary();
        int later = block.temporary();
        Label tried = new Label();
        Label handled = new Label();
        call.body(block.guarding(outcome, tried), call.word(1), outcome, "\"" + name + "\" body");
        block.mark(tried);
        block.emit(new Caught.Take(outcome, Caught.Part.CODE));
        emitHandlers(name, outcome, later, handled);
        block.mark(handled);
        if (cleanup != null) {
            Label failed = new Label();
            Label end = new Label();
            call.body(block.guarding(later, failed), cleanup, Instruction.NOWHERE, "\"" + name + " ... finally\" body");
            block.jump(end);
            block.mark(failed);
            block.emit(new Caught.Supersede(later), outcome);
            block.mark(end);
        }
        block.emit(new Caught.Release(outcome), call.destination);
    }

    private void emitHandlers(String name, int outcome, int later, Label handled) {
        Block block = call.block;
        Label done = new Label();
        Label body = new Label();
        for (Handler handler : handlers) {
            Label otherwise = new Label();
            block.emit(new Caught.Match(outcome, handler.code, handler.errorCodePrefix, otherwise));
            if (handler.body.is("-")) {
                block.jump(body);
            } else {
                block.mark(body);
                Block guarded = block.guarding(later, done);
                for (int i = 0; i < Math.min(2, handler.variables.size()); i++) {
                    setVariable(guarded, handler.variables.get(i), outcome, i);
                }
                call.body(guarded, handler.body, later, "\"" + name + " ... " + handler.kind + "\" handler");
                block.jump(done);
                body = new Label();
            }
            block.mark(otherwise);
        }
        block.jump(handled);
        block.mark(done);
        block.emit(new Caught.Supersede(later), outcome);
    }

    private void readClauses() {
        for (int at = 2; at < call.size(); at += 4) {
            String kind = CLAUSES.match(call.value(at));
            if (kind.equals("finally")) {
                if (at + 2 < call.size()) {
                    throw error("finally clause must be last", "FINALLY", "NONTERMINAL");
                }
                if (at + 1 == call.size()) {
                    throw error(
                            "wrong # args to finally clause: must be \"... finally script\"", "FINALLY", "ARGUMENT");
                }
                cleanup = call.word(at + 1);
            } else {
                handlers.add(handler(kind, at));
            }
        }
        if (!handlers.isEmpty() && handlers.get(handlers.size() - 1).body.is("-")) {
            throw new TclException(
                    "last non-finally clause must not have a body of \"-\"",
                    "TCL",
                    "OPERATION",
                    "TRY",
                    "BADFALLTHROUGH");
        }
    }

    private Handler handler(String kind, int at) {
        boolean trap = kind.equals("trap");
        if (at + 4 > call.size()) {
            String form = trap ? "trap pattern" : "on code";
            throw error(
                    "wrong # args to " + kind + " clause: must be \"... " + form + " variableList script\"",
                    trap ? "TRAP" : "ON",
                    "ARGUMENT");
        }
        Value selector = call.value(at + 1);
        int code = trap ? Completion.ERROR : Completion.parseCode(selector);
        ListValue prefix;
        try {
            prefix = trap ? selector.toList() : ListValue.of();
        } catch (TclException notAList) {
            throw error("bad prefix '" + selector + "': must be a list", "TRAP", "EXNFORMAT");
        }
        return new Handler(kind, code, prefix, call.value(at + 2).toList(), call.word(at + 3));
    }

    private static TclException error(String message, String clause, String cause) {
        return new TclException(message, "TCL", "OPERATION", "TRY", clause, cause);
    }
}
