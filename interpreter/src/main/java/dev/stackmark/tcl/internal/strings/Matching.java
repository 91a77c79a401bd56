package dev.stackmark.tcl.internal.strings;

import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Texts;
import dev.stackmark.tcl.internal.value.Value;

/** The subcommands of {@code string} that compare strings, or seek one in another. */
final class Matching {
    static final String COMPARE_USAGE = "?-nocase? ?-length int? string1 string2";

    private Matching() {}

    static EvalOutcome equal(Interp interp, Value[] args) {
        return Value.of(args.length == 3 ? Operator.STRING_EQUAL.test(args[1], args[2]) : compare(args) == 0);
    }

    static int compare(Value[] args) {
        int end = args.length - 2;
        boolean ignoreCase = false;
        int length = -1;
        for (int i = 1; i < end; i++) {
            if (abbreviates(args[i], "-nocase")) {
                ignoreCase = true;
            } else if (!abbreviates(args[i], "-length")) {
                throw badOption(args[i], "-nocase or -length");
            } else if (++i < end) {
                length = args[i].toInt();
            } else {
                throw Usage.error(args, 1, COMPARE_USAGE);
            }
        }
        if (length < 0 && !ignoreCase) {
            return Integer.signum(Texts.compare(args[end], args[end + 1]));
        }
        // One character more than the shorter has is enough to decide.
        int enough = Math.min(args[end].length(), args[end + 1].length()) + 1;
        length = length < 0 ? enough : Math.min(length, enough);
        return Integer.signum(
                comparable(args[end], length, ignoreCase).compareTo(comparable(args[end + 1], length, ignoreCase)));
    }

    private static String comparable(Value string, int length, boolean ignoreCase) {
        String text = length >= 0 && length < string.length() ? string.subSequence(0, length) : string.toString();
        return ignoreCase ? Letters.fold(text) : text;
    }

    static EvalOutcome first(Interp interp, Value[] args) {
        String needle = args[1].toString();
        int length = args[2].length();
        int start = args.length == 4 ? Math.max(0, Index.resolve(args[3], length - 1)) : 0;
        return Value.of(needle.isEmpty() || start >= length ? -1 : Texts.indexOf(args[2], needle, start));
    }

    static EvalOutcome last(Interp interp, Value[] args) {
        String needle = args[1].toString();
        int end = args[2].length() - 1;
        int last = args.length == 4 ? Math.min(end, Index.resolve(args[3], end)) : end;
        return Value.of(needle.isEmpty() || last < 0 ? -1 : Texts.lastIndexOf(args[2], needle, last + 1));
    }

    static EvalOutcome match(Interp interp, Value[] args) {
        return Value.of(Texts.matches(args[args.length - 2].toString(), args[args.length - 1], ignoresCase(args)));
    }

    static EvalOutcome map(Interp interp, Value[] args) {
        return Mapping.of(args[args.length - 2], ignoresCase(args)).apply(args[args.length - 1]);
    }

    private static boolean ignoresCase(Value[] args) {
        if (args.length == 4 && !abbreviates(args[1], "-nocase")) {
            throw badOption(args[1], "-nocase");
        }
        return args.length == 4;
    }

    private static boolean abbreviates(Value word, String option) {
        return word.length() > 1 && option.startsWith(word.toString());
    }

    private static TclException badOption(Value word, String options) {
        return new TclException(
                "bad option \"" + word + "\": must be " + options, "TCL", "LOOKUP", "INDEX", "option", word.toString());
    }
}
