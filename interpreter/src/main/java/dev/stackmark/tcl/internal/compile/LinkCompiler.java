package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Link;
import dev.stackmark.tcl.internal.parse.Part;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Names;
import org.jspecify.annotations.Nullable;

/** {@code variable}, {@code global} and {@code namespace upvar}, where they link one local whose name is known. */
final class LinkCompiler {
    private LinkCompiler() {}

    /** Emits the call and returns true, or emits nothing and returns false. */
    static boolean compile(Link.Kind kind, CommandEntry command, Call call) {
        boolean upvar = kind == Link.Kind.NAMESPACE_UPVAR;
        Block block = call.block;
        if (!block.unit.assembly.hasLocals() || call.size() != (upvar ? 4 : 2)) {
            return false;
        }
        String ending = knownEnding(call.word(call.size() - 1));
        if (ending == null || ending.endsWith(")") || (upvar && Names.isQualified(ending))) {
            return false;
        }
        String local = Names.tail(ending);
        int slot = block.unit.assembly.variable(local);
        block.emit(new Link(kind, Operands.of(block, call.words, 0, false), command, slot, local), call.destination);
        return true;
    }

    /** All of a constant word, or the end of one such as {@code ${object}::state}. */
    private static @Nullable String knownEnding(Word word) {
        if (word.isConstant()) {
            return word.value().toString();
        }
        return word.parts().get(word.parts().size() - 1) instanceof Part.Text last && Names.isQualified(last.text())
                ? last.text()
                : null;
    }
}
