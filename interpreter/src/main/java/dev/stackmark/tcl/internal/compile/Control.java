package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Activation;
import dev.stackmark.tcl.internal.engine.Code;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The control structures. Each is written once, as a compiler. Usually that runs on the words of a script, and puts the
 * structure in line. When the words are known only as the command is called, it runs then, on their values.
 */
public enum Control implements Command {
    IF,
    WHILE,
    FOR,
    FOREACH,
    LMAP,
    DICT_FOR,
    DICT_MAP,
    SWITCH,
    CATCH,
    TRY;

    private static final Source NO_SOURCE = Source.of("");

    /** Checks the words, and throws before it emits anything if they are wrong. */
    void compile(Call call) {
        switch (this) {
            case IF -> IfCompiler.compile(call);
            case WHILE -> LoopCompiler.compileWhile(call);
            case FOR -> LoopCompiler.compileFor(call);
            case FOREACH -> LoopCompiler.compileForeach(call, "foreach", false);
            case LMAP -> LoopCompiler.compileForeach(call, "lmap", true);
            case DICT_FOR -> LoopCompiler.compileDictLoop(call, "for", false);
            case DICT_MAP -> LoopCompiler.compileDictLoop(call, "map", true);
            case SWITCH -> new SwitchCompiler(call).compile();
            case CATCH -> CatchCompiler.compileCatch(call);
            case TRY -> new CatchCompiler(call).compileTry();
        }
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        return new Activation(EngineTask.Kind.EVAL, interp.frame()) {
            @Override
            protected EvalOutcome start() {
                List<Word> words = new ArrayList<>(args.length);
                for (Value arg : args) {
                    words.add(Word.of(arg));
                }
                Unit unit = new Unit(frame.namespace, NO_SOURCE, false);
                compile(new Call(unit.root, words, unit.result(), true));
                Code code = unit.finish(Compiler.Purpose.CONTROL);
                enter(0);
                return begin(code, code.newSlots());
            }

            @Override
            protected EvalOutcome finish(EvalOutcome outcome) {
                return leave(outcome);
            }
        };
    }
}
