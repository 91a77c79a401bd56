package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Branch;
import dev.stackmark.tcl.internal.engine.Evaluate;
import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Region;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a built-in command that is being compiled. Its words are either those of a script, or, when a {@link Control}
 * structure is called like any command, their values.
 */
final class Call {
    final Block block;
    final List<Word> words;
    final int destination;

    /** Whether C Tcl would evaluate the bodies on their own, which shows in {@code errorInfo}. */
    boolean separate;

    Call(Block block, List<Word> words, int destination, boolean byValue) {
        this.block = block;
        this.words = words;
        this.destination = destination;
        this.separate = byValue || block.logsEveryCommand;
    }

    int size() {
        return words.size();
    }

    Word word(int index) {
        return words.get(index);
    }

    /** Notes that C Tcl compiles this command only inside a procedure. */
    void needsLocals() {
        separate |= !block.unit.assembly.hasLocals();
    }

    /** The value of a word that shapes the code. Like any error here, one for a word that has none yet means "call it". */
    Value value(int index) {
        requireConstant(index, index + 1);
        return word(index).value();
    }

    @Inline
    void requireConstant(int from, int to) {
        for (int i = from; i < to; i++) {
            if (!word(i).isConstant()) {
                throw new TclException("the word is not known until the command is called");
            }
        }
    }

    TclException usage(String arguments) {
        return Usage.error(new Value[] {word(0).value()}, 1, arguments);
    }

    /** Compiles a body at {@code at}. An error in it may be described, as in {@code ("while" body line 2)}. */
    void body(Block at, Word word, int result, @Nullable String description) {
        script(describing(at, word, description, true), word, result);
    }

    /** Like {@link #body}, for a script whose description has no line. */
    void clause(Block at, Word word, String description) {
        script(describing(at, word, description, false), word, Instruction.NOWHERE);
    }

    @Inline
    private static void script(Block at, Word word, int result) {
        Source source = word.verbatim();
        if (source != null) {
            at.script(source, result);
        } else {
            at.emit(new Evaluate(at.constant(word.value()), false), result);
        }
    }

    void condition(Word word, boolean wanted, Label target) {
        Source source = word.verbatim();
        int text = source != null
                ? Instruction.NONE
                : word.isConstant() ? block.constant(word.value()) : Operands.of(block, word, false);
        Block at = describing(block, word, null, false);
        if (source != null) {
            at.condition(source, wanted, target);
        } else {
            int truth = at.unit.assembly.temporary(at.temporaries);
            at.emit(new Evaluate(text, true), truth);
            at.emit(new Branch.OnValue(truth, false, wanted, target));
        }
    }

    /** A block at {@code at} for a word that is evaluated. */
    Block describing(Block at, Word word, @Nullable String description, boolean withLine) {
        Source source = word.verbatim();
        if (!separate && source != null) {
            return at;
        }
        Block nested = new Block(at);
        nested.region = new Region.Body(at.region, description, withLine);
        nested.script = source != null ? source : at.script;
        nested.logsEveryCommand = false;
        return nested;
    }
}
