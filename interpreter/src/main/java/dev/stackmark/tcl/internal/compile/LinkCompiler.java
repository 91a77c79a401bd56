package dev.stackmark.tcl.internal.compile;

import dev.stackmark.tcl.internal.engine.Assembly;
import dev.stackmark.tcl.internal.engine.Link;
import dev.stackmark.tcl.internal.parse.Part;
import dev.stackmark.tcl.internal.parse.Word;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Names;
import org.jspecify.annotations.Nullable;

/** {@code variable}, {@code global} and {@code namespace upvar}, where the names of the locals are known. */
final class LinkCompiler {
    private LinkCompiler() {}

    /** Emits the call and returns true, or emits nothing and returns false. */
    static boolean compile(Link.Kind kind, CommandEntry command, Call call) {
        boolean upvar = kind == Link.Kind.NAMESPACE_UPVAR;
        int width = upvar ? 2 : 1;
        int count = call.size() / width - 1;
        Assembly assembly = call.block.unit.assembly;
        if (!assembly.hasLocals()
                || count < 1
                || call.size() % width != 0
                || (kind == Link.Kind.VARIABLE && count > 1)) {
            return false;
        }
        Link.Local[] locals = new Link.Local[count];
        for (int i = 0; i < count; i++) {
            int word = (i + 1) * width;
            String ending = knownEnding(call.word(word + width - 1));
            if (ending == null || ending.endsWith(")") || (upvar && Names.isQualified(ending))) {
                return false;
            }
            String name = Names.tail(ending);
            locals[i] = new Link.Local(name, assembly.variable(name), word);
        }
        call.block.emit(
                new Link(kind, Operands.of(call.block, call.words, 0, false), command, locals), call.destination);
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
