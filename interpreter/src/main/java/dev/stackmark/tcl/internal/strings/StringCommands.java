package dev.stackmark.tcl.internal.strings;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.ByteCount;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Unicode;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code string}. */
public final class StringCommands {
    private StringCommands() {}

    public static void define(CommandSet commands) {
        commands.define("bytelength", "string", (interp, args) -> Value.of(ByteCount.of(args[1])));
        commands.define("cat", StringCommands::cat);
        commands.define("compare", Matching.COMPARE_USAGE, (interp, args) -> Value.of(Matching.compare(args)));
        commands.define("equal", Matching.COMPARE_USAGE, Matching::equal);
        commands.define("first", "needleString haystackString ?startIndex?", Matching::first);
        commands.define("index", "string charIndex", (interp, args) -> range(args[1], args[2], args[2]));
        commands.define("is", "class " + Classification.USAGE, Classification::is);
        commands.define("last", "needleString haystackString ?startIndex?", Matching::last);
        commands.define("length", "string", (interp, args) -> Value.of(args[1].length()));
        commands.define("map", "?-nocase? charMap string", Matching::map);
        commands.define("match", "?-nocase? pattern string", Matching::match);
        commands.define("range", "string first last", (interp, args) -> range(args[1], args[2], args[3]));
        commands.define("repeat", "string count", StringCommands::repeat);
        commands.define("replace", "string first last ?string?", StringCommands::replace);
        commands.define("reverse", "string", StringCommands::reverse);
        commands.define("tolower", "string ?first? ?last?", Letters.LOWER);
        commands.define("toupper", "string ?first? ?last?", Letters.UPPER);
        commands.define("totitle", "string ?first? ?last?", Letters.TITLE);
        commands.define("trim", "string ?chars?", (interp, args) -> trim(args, true, true));
        commands.define("trimleft", "string ?chars?", (interp, args) -> trim(args, true, false));
        commands.define("trimright", "string ?chars?", (interp, args) -> trim(args, false, true));
        commands.define("wordend", "string index", StringCommands::wordend);
        commands.define("wordstart", "string index", StringCommands::wordstart);
    }

    private static EvalOutcome cat(Interp interp, Value[] args) {
        Value joined = args.length == 1 ? Value.empty() : args[1];
        for (int i = 2; i < args.length; i++) {
            joined = joined.append(args[i].toString());
        }
        return joined;
    }

    private static Value range(Value string, Value firstIndex, Value lastIndex) {
        int end = string.length() - 1;
        int first = Math.max(0, Index.resolve(firstIndex, end));
        int last = Math.min(end, Index.resolve(lastIndex, end));
        if (first >= last) {
            return first == last ? Value.of(string.charAt(first)) : Value.empty();
        }
        return string.substring(first, last + 1);
    }

    private static EvalOutcome repeat(Interp interp, Value[] args) {
        int count = Math.max(0, args[2].toInt());
        if ((long) count * args[1].length() > Integer.MAX_VALUE) {
            throw new TclException(
                    "result exceeds max size for a Tcl value (" + Integer.MAX_VALUE + " bytes)", "TCL", "MEMORY");
        }
        return Value.of(args[1].toString().repeat(count));
    }

    private static EvalOutcome replace(Interp interp, Value[] args) {
        int end = args[1].length() - 1;
        int first = Index.resolve(args[2], end);
        int last = Index.resolve(args[3], end);
        if (last < 0 || first > end || last < first) {
            return args[1];
        }
        return args[1].replace(Math.max(0, first), Math.min(end, last) + 1, args.length == 5 ? args[4].toString() : "");
    }

    private static EvalOutcome reverse(Interp interp, Value[] args) {
        return Value.of(new StringBuilder(args[1].toString()).reverse().toString());
    }

    private static Value trim(Value[] args, boolean left, boolean right) {
        String unwanted = args.length == 3 ? args[2].toString() : null;
        if (!Flags.TCL_NO_SHORTCUTS
                && args[1].isBuffered()
                && !(left && isTrimmed(Character.codePointAt(args[1], 0), unwanted))
                && !(right && isTrimmed(Character.codePointBefore(args[1], args[1].length()), unwanted))) {
            return args[1];
        }
        String text = args[1].toString();
        int start = 0;
        int end = text.length();
        while (left && start < end && isTrimmed(text.codePointAt(start), unwanted)) {
            start += Character.charCount(text.codePointAt(start));
        }
        while (right && start < end && isTrimmed(text.codePointBefore(end), unwanted)) {
            end -= Character.charCount(text.codePointBefore(end));
        }
        return end - start == text.length() ? args[1] : Value.of(text.substring(start, end));
    }

    private static boolean isTrimmed(int codePoint, @Nullable String unwanted) {
        if (unwanted != null) {
            return unwanted.indexOf(codePoint) >= 0;
        }
        return codePoint == 0 || (Character.isBmpCodePoint(codePoint) && Unicode.isSpace((char) codePoint));
    }

    private static EvalOutcome wordend(Interp interp, Value[] args) {
        Value text = args[1];
        int index = Math.max(0, Index.resolve(args[2], text.length() - 1));
        if (index >= text.length()) {
            return Value.of(text.length());
        }
        int end = index;
        while (end < text.length() && Unicode.is(Unicode.WORD, text.charAt(end))) {
            end++;
        }
        return Value.of(Math.max(end, index + 1));
    }

    private static EvalOutcome wordstart(Interp interp, Value[] args) {
        Value text = args[1];
        int index = Math.min(text.length() - 1, Index.resolve(args[2], text.length() - 1));
        int before = index;
        while (before >= 0 && Unicode.is(Unicode.WORD, text.charAt(before))) {
            before--;
        }
        return Value.of(index <= 0 ? 0 : Math.min(before + 1, index));
    }
}
