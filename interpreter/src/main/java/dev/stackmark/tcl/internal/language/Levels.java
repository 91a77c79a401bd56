package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.NumberSyntax;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** The level arguments of {@code upvar} and {@code uplevel}. */
final class Levels {
    private Levels() {}

    /** The frame that {@code word} names, or null if it does not look like a level at all. */
    static @Nullable CallFrame find(Interp interp, Value word) {
        CallFrame current = interp.frame();
        if (word instanceof ListValue list && list.size() > 1) {
            return null;
        }
        int up = count(word.asNumber());
        if (up >= 0) {
            return at(current, current.level() - up, word);
        }
        char lead = word.isEmpty() ? ' ' : word.charAt(0);
        if (lead == '#') {
            return at(current, count(NumberSyntax.parse(word.toString().substring(1))), word);
        }
        if (Characters.isDigit(lead)) {
            throw badLevel(word);
        }
        return null;
    }

    /** The number as an int, or -1 if it is none. */
    private static int count(@Nullable NumberValue number) {
        return number instanceof IntValue small && small.fitsInt() ? small.toInt() : -1;
    }

    static CallFrame require(Interp interp, Value word) {
        CallFrame frame = find(interp, word);
        if (frame == null) {
            caller(interp);
            throw badLevel(word);
        }
        return frame;
    }

    /** The frame meant when no level is given. */
    static CallFrame caller(Interp interp) {
        return at(interp.frame(), interp.frame().level() - 1, Value.of(1));
    }

    private static CallFrame at(CallFrame current, int level, Value word) {
        CallFrame frame = level >= 0 && level <= current.level() ? current.atLevel(level) : null;
        if (frame == null) {
            throw badLevel(word);
        }
        return frame;
    }

    private static TclException badLevel(Value word) {
        return new TclException("bad level \"" + word + "\"", "TCL", "LOOKUP", "LEVEL", word.toString());
    }
}
