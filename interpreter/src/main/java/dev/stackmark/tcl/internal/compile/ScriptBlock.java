package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Fail;
import dev.stackmark.tcl.internal.engine.InlinedCommand;
import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Invoke;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Region;
import dev.stackmark.tcl.internal.flags.OutOfLine;
import dev.stackmark.tcl.internal.parse.Parser;
import dev.stackmark.tcl.internal.parse.Script;
import dev.stackmark.tcl.internal.parse.Statement;
import dev.stackmark.tcl.internal.parse.SyntaxError;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles a sequence of commands: a built-in one in line where that pays, and any other as a call. */
final class ScriptBlock extends Block {
    private final @Nullable Script parsed;
    private final int destination;

    /** With no script given, it is parsed from {@link #text}. */
    ScriptBlock(Block parent, @Nullable Script parsed, int destination) {
        super(parent);
        this.parsed = parsed;
        this.destination = destination;
    }

    @Override
    void fill() {
        Script commands = parsed != null ? parsed : Parser.script(text);
        List<Statement> statements = commands.statements();
        Region outer = region;
        int live = temporaries;
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            Region.Statement own = new Region.Statement(
                    outer, text.range(statement.start(), statement.end()), script, logsEveryCommand);
            region = own;
            int result = i == statements.size() - 1 ? destination : Instruction.NOWHERE;
            List<Word> words = expandConstants(statement.words());
            if (words.isEmpty()) {
                assign(result, Value.empty());
            } else if (!inline(words, own, result)) {
                emit(new Invoke(Operands.of(this, words, 0, true), expansions(words), null), result);
            }
            temporaries = live;
        }
        SyntaxError error = commands.error();
        if (error != null) {
            region = new Region.Statement(
                    outer, text.range(error.statementStart(), error.position() + 1), script, logsEveryCommand);
            emit(new Fail(new TclException(error.getMessage())));
        } else if (statements.isEmpty()) {
            assign(destination, Value.empty());
        }
    }

    @OutOfLine
    private static List<Word> expandConstants(List<Word> words) {
        if (expansions(words) == null) {
            return words;
        }
        List<Word> expanded = new ArrayList<>();
        try {
            for (Word word : words) {
                expanded.addAll(word.isExpanded() && word.isConstant() ? word.elements() : List.of(word));
            }
            return expanded;
        } catch (TclException notAList) {
            return words;
        }
    }

    private static boolean @Nullable [] expansions(List<Word> words) {
        boolean[] expanded = null;
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).isExpanded()) {
                expanded = expanded == null ? new boolean[words.size()] : expanded;
                expanded[i] = true;
            }
        }
        return expanded;
    }

    private boolean inline(List<Word> words, Region.Statement own, int result) {
        CommandEntry entry = words.get(0).isConstant() && expansions(words) == null
                ? builtin(words.get(0).value())
                : null;
        if (entry == null) {
            return false;
        }
        String subcommand =
                entry.is(Ensemble.class) && words.size() > 1 && words.get(1).isConstant()
                        ? words.get(1).value().toString()
                        : null;
        CommandEntry target = subcommand == null ? entry : ((Ensemble) entry.command()).fixedTarget(subcommand);
        if (target == null || target.builtinName() == null || target.isTraced()) {
            return false;
        }
        Label start = mark(new Label());
        List<Word> rewritten = words;
        if (subcommand != null) {
            Value[] written = {words.get(0).value(), words.get(1).value()};
            rewritten = new ArrayList<>(words.subList(1, words.size()));
            rewritten.set(0, Word.of(new RewrittenName(Value.of(target.builtinName()), written, 2, 1)));
        }
        Call call = new Call(this, rewritten, result, false);
        if (!InlineCommands.compile(target, call)) {
            if (subcommand == null) {
                return false;
            }
            emit(new Invoke(Operands.of(this, rewritten, 0, true), null, target), result);
        }
        unit.assembly.assume(new InlinedCommand(
                words.get(0).value(), entry, subcommand, target, own, start, mark(new Label()), result));
        return true;
    }

    /** The built-in command that a name means here, if the code would be told when that changes. */
    private @Nullable CommandEntry builtin(Value name) {
        Interp interp = unit.namespace.interp;
        String written = name.toString();
        if (interp.isWatched()
                || !interp.builtins.includes(Names.isAbsolute(written) ? written.substring(2) : written)) {
            return null;
        }
        CommandEntry entry = unit.namespace.findCommand(name);
        return entry == null || entry.builtinName() == null || entry.isTraced() ? null : entry;
    }
}
