package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Iteration;
import dev.stackmark.tcl.internal.engine.Jump;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Move;
import dev.stackmark.tcl.internal.engine.Region;
import dev.stackmark.tcl.internal.engine.Store;
import dev.stackmark.tcl.internal.parse.Part;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The loops. Each has its test at the bottom, so that a round takes one jump. */
final class LoopCompiler {
    private LoopCompiler() {}

    static void compileWhile(Call call) {
        if (call.size() != 3) {
            throw call.usage("test command");
        }
        call.requireConstant(1, 3);
        loop(call, call.word(1), call.word(2), null, "\"while\" body");
    }

    static void compileFor(Call call) {
        if (call.size() != 5) {
            throw call.usage("start test next command");
        }
        call.requireConstant(1, 5);
        call.clause(call.block, call.word(1), "\"for\" initial command");
        loop(call, call.word(2), call.word(4), call.word(3), "\"for\" body");
    }

    private static void loop(Call call, Word test, Word body, @Nullable Word step, String description) {
        Block block = call.block;
        Label onContinue = new Label();
        Label onTest = new Label();
        Label onBreak = new Label();
        block.emit(new Jump(onTest, false));
        Label top = block.mark(new Label());
        call.body(block.looping(onBreak, onContinue), body, Instruction.NOWHERE, description);
        block.mark(onContinue);
        if (step != null) {
            call.clause(block.looping(onBreak, null), step, "\"for\" loop-end command");
        }
        block.mark(onTest);
        call.condition(test, true, top);
        block.mark(onBreak);
        block.assign(call.destination, Value.empty());
    }

    static void compileForeach(Call call, String name, boolean collects) {
        if (call.size() < 4 || call.size() % 2 != 0) {
            throw call.usage("varList list ?varList list ...? command");
        }
        List<ListValue> variables = new ArrayList<>(1);
        List<Word> lists = new ArrayList<>(1);
        for (int i = 1; i < call.size() - 1; i += 2) {
            ListValue names = call.value(i).toList();
            if (names.size() == 0) {
                throw new TclException(
                        name + " varlist is empty", "TCL", "OPERATION", name.toUpperCase(Locale.ROOT), "NEEDVARS");
            }
            variables.add(names);
            lists.add(call.word(i + 1));
        }
        iterate(call, name, variables, lists, collects ? ListValue.of() : null);
    }

    static void compileDictLoop(Call call, String subcommand, boolean collects) {
        if (call.size() != 4) {
            throw call.usage("{keyVarName valueVarName} dictionary script");
        }
        ListValue names = call.value(1).toList();
        if (names.size() != 2) {
            throw new TclException("must have exactly two variable names", "TCL", "SYNTAX", "dict", subcommand);
        }
        iterate(
                call,
                "dict ".concat(subcommand),
                List.of(names),
                List.of(call.word(2)),
                collects ? DictValue.of() : null);
    }

    /** With a {@code collection} to start from, the results of the body are added to it. */
    private static void iterate(
            Call call, String name, List<ListValue> variables, List<Word> lists, @Nullable Value collection) {
        call.requireConstant(call.size() - 1, call.size());
        call.needsLocals();
        Block block = call.block;
        int iteration = block.temporary();
        int item = block.temporary();
        int collected = collection == null ? Instruction.NOWHERE : block.temporary();
        int[] widths = new int[variables.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = variables.get(i).size();
        }
        block.emit(
                new Iteration.Start(Operands.of(block, lists, 0, false), widths, name.startsWith("dict")), iteration);
        block.assign(collected, collection == null ? Value.empty() : collection);

        Label onContinue = new Label();
        Label onBreak = new Label();
        block.jump(onContinue);
        Label top = block.mark(new Label());
        for (int list = 0; list < widths.length; list++) {
            for (int offset = 0; offset < widths[list]; offset++) {
                block.emit(new Iteration.Element(iteration, list, widths[list], offset), item);
                setVariable(call, name, variables.get(list).get(offset).toString(), item);
            }
        }
        call.body(
                block.looping(onBreak, onContinue),
                call.word(call.size() - 1),
                collection == null ? Instruction.NOWHERE : item,
                "\"" + name + "\" body");
        if (collection != null) {
            int key = collection instanceof DictValue
                    ? Operands.of(
                            block, new Part.Variable(variables.get(0).get(0).toString(), null), true)
                    : Instruction.NONE;
            block.emit(new Iteration.Collect(key, item), collected);
        }
        block.mark(onContinue);
        block.emit(new Iteration.Advance(iteration, top));
        block.mark(onBreak);
        if (collection == null) {
            block.assign(call.destination, Value.empty());
        } else {
            block.emit(new Move(collected), call.destination);
        }
    }

    private static void setVariable(Call call, String loop, String variable, int item) {
        Block at = call.block;
        if (call.separate && !loop.startsWith("dict")) {
            at = new Block(call.block);
            at.region = new Region.Body(at.region, "setting " + loop + " loop variable \"" + variable + "\"", false);
        }
        at.emit(new Store(Operands.place(at, variable), item));
    }
}
