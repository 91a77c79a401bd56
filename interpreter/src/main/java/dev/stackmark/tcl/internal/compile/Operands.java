package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Instruction;
import dev.stackmark.tcl.internal.engine.Move;
import dev.stackmark.tcl.internal.engine.Place;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.parse.Literal;
import dev.stackmark.tcl.internal.parse.Part;
import dev.stackmark.tcl.internal.parse.Script;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.NumberSyntax;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns words into operands. A variable can be an operand as it is, to be read when the instruction runs, so long as
 * nothing is evaluated in between.
 */
final class Operands {
    private static final int LONGEST_INTEGER = 18;

    private Operands() {}

    /** Operands for {@code words[from..]}. With {@code located}, constants remember where they were written. */
    static int[] of(Block block, List<Word> words, int from, boolean located) {
        int lastEvaluated = words.size() - 1;
        while (lastEvaluated >= from && isSimple(words.get(lastEvaluated))) {
            lastEvaluated--;
        }
        int[] operands = new int[words.size() - from];
        for (int i = from; i < words.size(); i++) {
            Word word = words.get(i);
            operands[i - from] =
                    word.isConstant() ? constant(block, word, located) : of(block, word, i > lastEvaluated);
        }
        return operands;
    }

    /** {@code usedAtOnce} promises that nothing will be evaluated between here and the operand's use. */
    @Inline
    static int of(Block block, Word word, boolean usedAtOnce) {
        if (word.isConstant()) {
            return constant(block, word, false);
        }
        if (word.parts().size() == 1) {
            return of(block, word.parts().get(0), usedAtOnce);
        }
        int temporary = block.temporary();
        new WordBlock(block, word.parts(), temporary).schedule();
        return temporary;
    }

    @Inline
    static int of(Block block, Part part, boolean usedAtOnce) {
        if (part instanceof Part.Text || (usedAtOnce && isSimple(part))) {
            return simple(block, part);
        }
        int temporary = block.temporary();
        substitute(block, part, temporary);
        return temporary;
    }

    private static int simple(Block block, Part part) {
        return part instanceof Part.Text text
                ? block.constant(Value.of(text.text()))
                : block.unit.assembly.variable(((Part.Variable) part).name());
    }

    /** Leaves the value of a variable or a bracketed script in {@code destination}. */
    @Inline
    static void substitute(Block block, Part part, int destination) {
        if (part instanceof Script script) {
            new ScriptBlock(block, script, destination).schedule();
        } else if (isSimple(part)) {
            block.emit(new Move(simple(block, part)), destination);
        } else {
            new WordBlock(block, List.of(part), destination).schedule();
        }
    }

    /** Whether using the word as an operand takes no instruction. */
    static boolean isSimple(Word word) {
        return word.isConstant()
                || (word.parts().size() == 1 && isSimple(word.parts().get(0)));
    }

    static boolean isSimple(Part part) {
        return part instanceof Part.Text
                || (part instanceof Part.Variable variable
                        && variable.index() == null
                        && Names.indexStart(variable.name()) < 0);
    }

    @Inline
    private static int constant(Block block, Word word, boolean located) {
        Value value = word.value();
        if (!(value instanceof Literal literal)) {
            return block.constant(value);
        }
        boolean isShort = literal.source().end() - literal.source().start() <= LONGEST_INTEGER;
        IntValue number = isShort ? NumberSyntax.canonicalInteger(value.toString()) : null;
        if (number != null) {
            return block.constant(number);
        }
        return block.constant(located ? value : Value.of(value.toString()));
    }

    /** Whether the word names a variable, or an element of one, whose name is known now. */
    static boolean isPlace(Word word) {
        if (word.isConstant()) {
            return true;
        }
        List<Part> parts = word.parts();
        return parts.get(0) instanceof Part.Text head
                && head.text().indexOf('(') >= 0
                && parts.get(parts.size() - 1) instanceof Part.Text tail
                && tail.text().endsWith(")");
    }

    /** The place that a word names, which {@link #isPlace} has vouched for. */
    static Place place(Block block, Word word, boolean usedAtOnce) {
        if (word.isConstant()) {
            return place(block, word.value().toString());
        }
        String head = ((Part.Text) word.parts().get(0)).text();
        int array = block.unit.assembly.variable(head.substring(0, head.indexOf('(')));
        return new Place(array, of(block, index(word.parts()), usedAtOnce));
    }

    /** What lies between the first opening parenthesis of the first part and the one that ends the last. */
    static Word index(List<Part> parts) {
        String head = ((Part.Text) parts.get(0)).text();
        String tail = ((Part.Text) parts.get(parts.size() - 1)).text();
        int open = head.indexOf('(');
        List<Part> index = new ArrayList<>(parts.subList(1, parts.size() - 1));
        if (open + 1 < head.length()) {
            index.add(0, new Part.Text(head.substring(open + 1)));
        }
        if (tail.length() > 1) {
            index.add(new Part.Text(tail.substring(0, tail.length() - 1)));
        }
        return Word.of(index);
    }

    @Inline
    static Place place(Block block, String name) {
        int open = Names.indexStart(name);
        return open < 0
                ? new Place(block.unit.assembly.variable(name), Instruction.NONE)
                : new Place(
                        block.unit.assembly.variable(name.substring(0, open)),
                        block.constant(Value.of(name.substring(open + 1, name.length() - 1))));
    }
}
