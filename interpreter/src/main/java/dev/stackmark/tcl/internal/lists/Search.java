package dev.stackmark.tcl.internal.lists;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.Index;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of {@code lsearch}. */
final class Search {
    private enum Mode {
        EXACT,
        GLOB,
        REGEXP,
        SORTED
    }

    private static final Choices OPTIONS = new Choices(
            "option",
            "-all",
            "-ascii",
            "-bisect",
            "-decreasing",
            "-dictionary",
            "-exact",
            "-glob",
            "-increasing",
            "-index",
            "-inline",
            "-integer",
            "-nocase",
            "-not",
            "-real",
            "-regexp",
            "-sorted",
            "-start",
            "-subindices");

    private final Interp interp;
    private final Ordering ordering = new Ordering();
    private final ListValue list;
    private final Value pattern;
    private Mode mode = Mode.GLOB;
    private Value start = Value.of(0);
    private boolean all;
    private boolean bisect;
    private boolean inline;
    private boolean negated;
    private boolean subindices;

    Search(Interp interp, Value[] args) {
        this.interp = interp;
        int end = args.length - 2;
        for (int i = 1; i < end; i++) {
            String option = OPTIONS.match(args[i]);
            if (option.equals("-index")) {
                ordering.setPath(Ordering.optionValue(args, ++i, end, option, "list index"));
            } else if (!option.equals("-start")) {
                set(option);
            } else if (++i < end) {
                start = args[i];
            } else {
                throw new TclException("missing starting index", "TCL", "ARGUMENT", "MISSING");
            }
        }
        if (subindices && ordering.path.length == 0) {
            throw badMix("-subindices cannot be used without -index option");
        }
        if (bisect && (all || negated)) {
            throw badMix("-bisect is not compatible with -all or -not");
        }
        pattern = args[end + 1];
        if (mode == Mode.REGEXP) {
            // A faulty pattern is an error even if the list is empty.
            interp.regexps().matches(pattern, Value.empty(), ordering.ignoreCase);
        }
        list = args[end].toList();
    }

    private void set(String option) {
        switch (option) {
            case "-all" -> all = true;
            case "-inline" -> inline = true;
            case "-not" -> negated = true;
            case "-subindices" -> subindices = true;
            case "-exact" -> mode = Mode.EXACT;
            case "-glob" -> mode = Mode.GLOB;
            case "-regexp" -> mode = Mode.REGEXP;
            case "-sorted" -> mode = Mode.SORTED;
            case "-bisect" -> {
                mode = Mode.SORTED;
                bisect = true;
            }
            default -> ordering.set(option);
        }
    }

    private static TclException badMix(String message) {
        return new TclException(message, "TCL", "OPERATION", "LSEARCH", "BAD_OPTION_MIX");
    }

    Value run() {
        int from = Math.max(0, Index.resolve(start, list.size() - 1));
        if (from >= list.size()) {
            return all || inline ? Value.empty() : Value.of(-1);
        }
        if (!all) {
            int found = mode == Mode.SORTED && !negated ? binarySearch(from) : scan(from);
            return !inline ? location(found) : found < 0 ? Value.empty() : list.get(found);
        }
        List<Value> matches = new ArrayList<>();
        for (int at = scan(from); at >= 0; at = scan(at + 1)) {
            matches.add(!inline ? location(at) : subindices ? ordering.select(list.get(at)) : list.get(at));
        }
        return ListValue.of(matches);
    }

    /** The first match, or with {@code -bisect} the last element that does not come after the pattern. */
    private int binarySearch(int from) {
        SortKey wanted = ordering.keyOf(pattern, 0);
        int below = from - 1;
        int above = list.size();
        int match = -1;
        while (below + 1 < above) {
            int middle = (below + above) >>> 1;
            int order = ordering.compare(wanted, ordering.keyOf(ordering.select(list.get(middle)), middle));
            match = order == 0 ? middle : match;
            if (order > 0 || (order == 0 && bisect)) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return bisect && match < 0 ? below : match;
    }

    /** The first match at or after {@code from}, or -1. */
    private int scan(int from) {
        String text = pattern.toString();
        boolean exact = mode == Mode.EXACT || mode == Mode.SORTED;
        boolean verbatim =
                exact ? ordering.isVerbatim() : mode == Mode.GLOB && !ordering.ignoreCase && Glob.isLiteral(text);
        if (!Flags.TCL_NO_SHORTCUTS && verbatim && !negated && ordering.path.length == 0) {
            return list.indexOf(pattern, from);
        }
        SortKey wanted = exact && !verbatim ? ordering.keyOf(pattern, 0) : null;
        for (int at = from; at < list.size(); at++) {
            Value candidate = ordering.select(list.get(at));
            if ((verbatim ? text.equals(candidate.toString()) : matches(candidate, wanted)) != negated) {
                return at;
            }
        }
        return -1;
    }

    private boolean matches(Value candidate, @Nullable SortKey wanted) {
        if (wanted != null) {
            return ordering.compare(wanted, ordering.keyOf(candidate, 0)) == 0;
        }
        return mode == Mode.GLOB
                ? Glob.matches(pattern.toString(), candidate.toString(), ordering.ignoreCase)
                : interp.regexps().matches(pattern, candidate, ordering.ignoreCase);
    }

    private Value location(int position) {
        if (!subindices) {
            return Value.of(position);
        }
        ListValue path = ListValue.of(Value.of(position));
        for (Value index : ordering.path) {
            // Tcl 8.6 takes "end" here to be the length of the outer list.
            path = path.plus(Value.of(Index.resolve(index, list.size())));
        }
        return path;
    }
}
