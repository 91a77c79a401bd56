package dev.stackmark.tk.internal.words;

import dev.stackmark.tcl.TclError;
import dev.stackmark.tcl.TclValue;
import java.util.List;
import java.util.function.Function;

/** The arguments of a command, and the words that led to them. */
public final class Arguments {
    public static final int ANY = Integer.MAX_VALUE;

    private final String command;
    private final List<TclValue> values;

    public Arguments(String command, List<TclValue> values) {
        this.command = command;
        this.values = values;
    }

    public int size() {
        return values.size();
    }

    public TclValue get(int index) {
        return values.get(index);
    }

    public String text(int index) {
        return values.get(index).toString();
    }

    public int integer(int index) {
        return values.get(index).asInt();
    }

    public List<String> textsFrom(int index) {
        return values.subList(index, size()).stream().map(TclValue::toString).toList();
    }

    /** The arguments after the first, which is the subcommand that is {@code name} in full. */
    public Arguments after(String name) {
        return new Arguments(command + " " + name, values.subList(1, size()));
    }

    /** Fails unless the number of arguments is in the range. */
    public void require(int fewest, int most, String usage) {
        if (size() < fewest || size() > most) {
            throw usageError(usage);
        }
    }

    public TclError usageError(String usage) {
        return new TclError("wrong # args: should be \"" + (command + " " + usage).trim() + "\"", "TCL", "WRONGARGS");
    }

    /** Escapes text so that it is one word wherever it is put in a script, in quotes too. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int control = "\n\r\t\f\013".indexOf(c);
            if (control >= 0 || " \"$;[\\]{}".indexOf(c) >= 0) {
                quoted.append('\\');
            }
            quoted.append(control >= 0 ? "nrtfv".charAt(control) : c);
        }
        return text.isEmpty() ? "{}" : quoted.toString();
    }

    /** Replaces each {@code %} and the letter after it by what that letter means. */
    public static String substitute(String script, Function<Character, String> meaning) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < script.length(); i++) {
            char c = script.charAt(i);
            if (c == '%' && i + 1 < script.length()) {
                result.append(quote(meaning.apply(script.charAt(++i))));
            } else {
                result.append(c);
            }
        }
        return result.toString();
    }
}
