package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Caught;
import dev.stackmark.tcl.internal.engine.Concatenate;
import dev.stackmark.tcl.internal.engine.ConcatenateName;
import dev.stackmark.tcl.internal.engine.Fail;
import dev.stackmark.tcl.internal.engine.Label;
import dev.stackmark.tcl.internal.engine.Load;
import dev.stackmark.tcl.internal.engine.Move;
import dev.stackmark.tcl.internal.engine.NameElement;
import dev.stackmark.tcl.internal.engine.Place;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.flags.OutOfLine;
import dev.stackmark.tcl.internal.parse.Parser;
import dev.stackmark.tcl.internal.parse.Part;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** Compiles a word of several parts, or an array element. */
final class WordBlock extends Block {
    private final List<Part> parts;
    private final int destination;

    WordBlock(Block parent, List<Part> parts, int destination) {
        super(parent);
        this.parts = parts;
        this.destination = destination;
    }

    @Override
    void fill() {
        if (parts.size() == 1 && parts.get(0) instanceof Part.Variable variable) {
            Word index = variable.index();
            Place place = index == null
                    ? Operands.place(this, variable.name())
                    : new Place(unit.assembly.variable(variable.name()), Operands.of(this, index, true));
            emit(new Load(place), destination);
            return;
        }
        if (!Flags.TCL_NO_SHORTCUTS && namesElement()) {
            return;
        }
        int lastEvaluated = parts.size() - 1;
        while (lastEvaluated >= 0 && Operands.isSimple(parts.get(lastEvaluated))) {
            lastEvaluated--;
        }
        int[] operands = new int[parts.size()];
        boolean name = false;
        for (int i = 0; i < operands.length; i++) {
            operands[i] = Operands.of(this, parts.get(i), i > lastEvaluated);
            name |= parts.get(i) instanceof Part.Text piece && Names.isQualified(piece.text());
        }
        emit(!Flags.TCL_NO_SHORTCUTS && name ? ConcatenateName.of(operands) : new Concatenate(operands), destination);
    }

    /** Compiles a word that looks like an element of an array whose name is computed, and says whether it is one. */
    @OutOfLine
    private boolean namesElement() {
        int last = parts.size() - 1;
        int open = 0;
        while (open < last
                && !(parts.get(open) instanceof Part.Text piece && piece.text().indexOf('(') >= 0)) {
            open++;
        }
        if (open == 0
                || open == last
                || !(parts.get(last) instanceof Part.Text end && end.text().endsWith(")"))) {
            return false;
        }
        String middle = ((Part.Text) parts.get(open)).text();
        List<Part> array = new ArrayList<>(parts.subList(0, open));
        if (middle.charAt(0) != '(') {
            array.add(new Part.Text(middle.substring(0, middle.indexOf('('))));
        }
        int name = Operands.of(this, Word.of(array), false);
        emit(
                new NameElement(name, Operands.of(this, Operands.index(parts.subList(open, last + 1)), true)),
                destination);
        return true;
    }

    /** Compiles the text of {@code subst}, where each part may end the whole early or come to nothing. */
    static void template(Block block, Parser.Template template, int destination) {
        Word word = template.word();
        List<Part> parts =
                word.verbatim() != null ? List.of(new Part.Text(word.value().toString())) : word.parts();
        int[] operands = new int[parts.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = block.temporary();
            block.assign(operands[i], Value.empty());
        }
        Label end = new Label();
        for (int i = 0; i < operands.length; i++) {
            Part part = parts.get(i);
            if (Operands.isSimple(part)) {
                block.emit(new Move(Operands.of(block, part, true)), operands[i]);
            } else {
                Label done = new Label();
                Operands.substitute(block.guarding(operands[i], done), part, operands[i]);
                block.mark(done);
                block.emit(new Caught.Substitute(operands[i], end), operands[i]);
            }
        }
        if (template.error() != null) {
            block.emit(new Fail(new TclException(template.error().getMessage())));
        }
        block.mark(end);
        block.emit(operands.length == 1 ? new Move(operands[0]) : new Concatenate(operands), destination);
    }
}
