package dev.stackmark.tcl.internal.strings;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.IntValue;
import dev.stackmark.tcl.internal.value.ListParser;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.NumberSyntax;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Unicode;
import dev.stackmark.tcl.internal.value.Value;

/** {@code string is}. */
final class Classification {
    static final String USAGE = "?-strict? ?-failindex var? str";

    private static final Choices CLASSES = new Choices(
            "class",
            "alnum",
            "alpha",
            "ascii",
            "control",
            "boolean",
            "digit",
            "double",
            "entier",
            "false",
            "graph",
            "integer",
            "list",
            "lower",
            "print",
            "punct",
            "space",
            "true",
            "upper",
            "wideinteger",
            "wordchar",
            "xdigit");
    private static final Choices OPTIONS = new Choices("option", "-strict", "-failindex");

    /** In place of the index at which a string fails. */
    private static final int PASSES = Integer.MIN_VALUE;

    /** The index that Tcl reports for an integer that is well formed but too large. */
    private static final int OVERFLOWS = -1;

    private Classification() {}

    static EvalOutcome is(Interp interp, Value[] args) {
        String name = CLASSES.match(args[1]);
        int end = args.length - 1;
        boolean strict = false;
        Value failVariable = null;
        for (int i = 2; i < end; i++) {
            if (OPTIONS.match(args[i]).equals("-strict")) {
                strict = true;
            } else if (++i < end) {
                failVariable = args[i];
            } else {
                throw Usage.error(args, 1, name + " " + USAGE);
            }
        }
        Value subject = args[end];
        int failure = !subject.isEmpty()
                ? failure(name, subject, failVariable != null)
                : strict && !name.equals("list") ? 0 : PASSES;
        if (failure == PASSES || failVariable == null) {
            return Value.of(failure == PASSES);
        }
        return EngineTask.thenValue(interp.variable(failVariable).write(Value.of(failure)), written -> Value.of(false));
    }

    /** Where a number fails is worked out only if it is to be {@code located}. */
    private static int failure(String name, Value subject, boolean located) {
        return switch (name) {
            case "boolean", "true", "false" ->
                !subject.isBuffered() && isBoolean(name, subject.toString()) ? PASSES : 0;
            case "double" -> subject.asNumber() != null ? PASSES : located ? numberEnd(subject.toString(), false) : 0;
            case "entier" -> integerFailure(subject, Integer.MAX_VALUE, located);
            case "integer" -> integerFailure(subject, Integer.SIZE, located);
            case "wideinteger" -> integerFailure(subject, Long.SIZE, located);
            case "list" -> listFailure(subject);
            default -> characterFailure(name, subject);
        };
    }

    private static boolean isBoolean(String name, String text) {
        Boolean truth = (text.equals("0") || text.equals("1"))
                ? Boolean.valueOf(text.equals("1"))
                : NumberSyntax.parseBooleanWord(text);
        return truth != null && (name.equals("boolean") || truth == name.equals("true"));
    }

    private static int integerFailure(Value subject, int magnitudeBits, boolean located) {
        NumberValue number = subject.asNumber();
        if (number == null || number instanceof DoubleValue) {
            return located ? numberEnd(subject.toString(), true) : 0;
        }
        int bits = number instanceof IntValue small
                ? Long.SIZE - Long.numberOfLeadingZeros(Math.abs(small.value))
                : number.bigValue().abs().bitLength();
        return bits <= magnitudeBits ? PASSES : OVERFLOWS;
    }

    /** Where the number at the start of {@code text} ends, with the white space around it; 0 if there is none. */
    private static int numberEnd(String text, boolean integer) {
        int start = skipSpace(text, 0);
        int end = NumberSyntax.scan(text, start);
        if (integer && end > start && NumberSyntax.convert(text, start, end) instanceof DoubleValue) {
            int digitsEnd = text.charAt(start) == '-' || text.charAt(start) == '+' ? start + 1 : start;
            while (digitsEnd < end && Characters.isDigit(text.charAt(digitsEnd))) {
                digitsEnd++;
            }
            end = NumberSyntax.scan(text.substring(0, digitsEnd), start);
        }
        return end == start ? 0 : skipSpace(text, end);
    }

    private static int skipSpace(String text, int start) {
        int end = start;
        while (end < text.length() && Characters.isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int listFailure(Value subject) {
        if (subject instanceof ListValue || subject instanceof DictValue || subject.cache() instanceof ListValue) {
            return PASSES;
        }
        ListParser parser = new ListParser(subject.toString());
        try {
            while (parser.next() != null) {
                // Only a fault is of interest.
            }
            return PASSES;
        } catch (TclException notAList) {
            return parser.elementStart();
        }
    }

    private static int characterFailure(String name, Value text) {
        int categories = categories(name);
        int length = text.length();
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (!(categories != 0 ? Unicode.is(categories, c) : isListed(name, c))) {
                return i;
            }
        }
        return PASSES;
    }

    /** Zero for the classes that are no set of Unicode categories. */
    private static int categories(String name) {
        return switch (name) {
            case "alnum" -> Unicode.ALNUM;
            case "alpha" -> Unicode.ALPHA;
            case "control" -> Unicode.CONTROL;
            case "digit" -> Unicode.DIGIT;
            case "graph" -> Unicode.GRAPH;
            case "lower" -> Unicode.LOWER;
            case "print" -> Unicode.PRINT;
            case "punct" -> Unicode.PUNCT;
            case "upper" -> Unicode.UPPER;
            case "wordchar" -> Unicode.WORD;
            default -> 0;
        };
    }

    private static boolean isListed(String name, char c) {
        return switch (name) {
            case "ascii" -> c < 0x80;
            case "space" -> Unicode.isSpace(c);
            default -> Characters.digit(c, 16) >= 0;
        };
    }
}
