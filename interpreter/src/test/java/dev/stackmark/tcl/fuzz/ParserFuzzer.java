package dev.stackmark.tcl.fuzz;

import dev.stackmark.tcl.internal.boot.Features;
import dev.stackmark.tcl.internal.compile.Compiler;
import dev.stackmark.tcl.internal.parse.Parser;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/**
 * Jazzer's entry point: any text must give a result or a Tcl error, never a Java exception. Scripts and expressions are
 * compiled but never run, so no input can touch the machine. The {@code fuzz} profile of the module starts it.
 */
public final class ParserFuzzer {
    private static final Interp INTERP = Features.newInterp();

    private static Target target = Target.SCRIPT;

    /** What the text is given to. */
    enum Target {
        SCRIPT,
        EXPRESSION,
        LIST,
        REGEXP
    }

    private ParserFuzzer() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = Target.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        feed(target, new String(input, StandardCharsets.UTF_8));
    }

    /** Returns whether the text was accepted. */
    static boolean feed(Target parser, String text) {
        try {
            return switch (parser) {
                case SCRIPT -> compile(text);
                case EXPRESSION -> compile(ListValue.ofStrings("expr", text).toString());
                case LIST -> readList(text);
                case REGEXP -> match(text);
            };
        } catch (TclException refused) {
            return false;
        }
    }

    private static boolean compile(String script) {
        Compiler.procedure(Value.of(script), List.of("a", "b"), INTERP.global());
        return Parser.isComplete(script);
    }

    private static boolean readList(String text) {
        Value[] elements = Value.of(text).toList().toArray();
        String written = ListValue.of(elements.clone()).toString();
        try {
            if (List.of(Value.of(written).toList().toArray()).equals(List.of(elements))) {
                return true;
            }
        } catch (TclException unreadable) {
            throw new AssertionError("not a list: " + written, unreadable);
        }
        throw new AssertionError("the elements changed in: " + written);
    }

    /** The pattern is matched against its own beginning, which is likely to have characters that it cares about. */
    private static boolean match(String pattern) {
        String subject = pattern.substring(0, Math.min(pattern.length(), 16));
        boolean occurs = INTERP.regexps().matches(Value.of(pattern), Value.of(subject), false);
        if (occurs != (INTERP.regexps().find(Value.of(pattern), Value.of(subject), false) != null)) {
            throw new AssertionError("matching and finding disagree");
        }
        return true;
    }
}
