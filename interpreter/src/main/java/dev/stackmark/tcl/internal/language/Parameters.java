package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The formal parameters of a procedure, lambda or method. */
public final class Parameters {
    private final String[] names;
    private final @Nullable Value[] defaults;
    private final boolean variadic;

    public Parameters(Value specification) {
        ListValue specifiers = specification.toList();
        names = new String[specifiers.size()];
        defaults = new Value[names.length];
        for (int i = 0; i < names.length; i++) {
            ListValue fields = specifiers.get(i).toList();
            if (fields.size() > 2) {
                throw malformed("too many fields in argument specifier \"" + specifiers.get(i) + "\"");
            }
            names[i] = checked(fields.size() == 0 ? "" : fields.get(0).toString());
            defaults[i] = fields.size() == 2 ? fields.get(1) : null;
        }
        variadic = names.length > 0 && names[names.length - 1].equals("args");
    }

    private static String checked(String name) {
        if (name.isEmpty()) {
            throw malformed("argument with no name");
        }
        if (Names.indexStart(name) >= 0) {
            throw malformed("formal parameter \"" + name + "\" is an array element");
        }
        if (Names.isQualified(name)) {
            throw malformed("formal parameter \"" + name + "\" is not a simple name");
        }
        return name;
    }

    private static TclException malformed(String message) {
        return new TclException(message, "TCL", "OPERATION", "PROC", "FORMALARGUMENTFORMAT");
    }

    public List<String> names() {
        return Arrays.asList(names);
    }

    public @Nullable Value defaultOf(int index) {
        return defaults[index];
    }

    /** Puts the arguments, {@code words[first..]}, in the slots from 1 on. Says whether their number fits. */
    boolean bind(Value[] words, int first, @Nullable Object[] slots) {
        int fixed = variadic ? names.length - 1 : names.length;
        int given = words.length - first;
        if (given > fixed && !variadic) {
            return false;
        }
        for (int i = 0; i < fixed; i++) {
            Value argument = i < given ? words[first + i] : defaults[i];
            if (argument == null) {
                return false;
            }
            slots[i + 1] = argument;
        }
        if (variadic) {
            slots[fixed + 1] = ListValue.ofTail(words, Math.min(words.length, first + fixed));
        }
        return true;
    }

    TclException mismatch(Value[] words, int first) {
        ListValue shown = ListValue.of(ListValue.slice(words, 0, first));
        String rest = "";
        for (int i = 0; i < names.length; i++) {
            if (defaults[i] == null && variadic && i == names.length - 1) {
                rest = "?arg ...?";
            } else {
                shown = shown.plus(Value.of(defaults[i] == null ? names[i] : "?" + names[i] + "?"));
            }
        }
        return Usage.error(shown.toArray(), shown.size(), rest);
    }
}
