package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The searches in progress over one array. Adding or removing an element ends them all. */
final class ArraySearches {
    /** An interpreter's searches, which go when their array does. */
    private static final class Registry {
        final Map<NameTable<Variable>, ArraySearches> byArray = new WeakHashMap<>();
    }

    /** The element that each search gives next, or null if it has given them all. */
    private final TreeMap<Integer, @Nullable String> remaining = new TreeMap<>();

    private final int changes;

    private ArraySearches(int changes) {
        this.changes = changes;
    }

    static ArraySearches of(Interp interp, NameTable<Variable> array) {
        Registry registry = interp.service(Registry.class, unused -> new Registry());
        ArraySearches searches = registry.byArray.get(array);
        if (searches == null || searches.changes != array.changes()) {
            searches = new ArraySearches(array.changes());
            registry.byArray.put(array, searches);
        }
        return searches;
    }

    Value start(NameTable<Variable> array, Value arrayName) {
        int number = remaining.isEmpty() ? 1 : remaining.lastKey() + 1;
        remaining.put(number, following(array, null));
        return Value.of("s-" + number + "-" + arrayName);
    }

    boolean hasNext(Value arrayName, Value id) {
        return remaining.get(number(arrayName, id)) != null;
    }

    Value next(NameTable<Variable> array, Value arrayName, Value id) {
        int number = number(arrayName, id);
        String name = remaining.get(number);
        if (name == null) {
            return Value.empty();
        }
        remaining.put(number, following(array, name));
        return Value.of(name);
    }

    Value finish(Value arrayName, Value id) {
        remaining.remove(number(arrayName, id));
        return Value.empty();
    }

    private static @Nullable String following(NameTable<Variable> array, @Nullable String name) {
        Variable element = array.listedAfter(name);
        while (element != null && !element.isSet()) {
            element = array.listedAfter(element.name());
        }
        return element == null ? null : element.name();
    }

    /** The number in an identifier such as {@code s-1-colours}, which must be that of a search in progress. */
    private int number(Value arrayName, Value identifier) {
        String id = identifier.toString();
        int number = 0;
        int end = 2;
        for (; end < id.length() && Characters.isDigit(id.charAt(end)); end++) {
            number = number * 10 + id.charAt(end) - '0';
        }
        if (!id.startsWith("s-") || end == 2 || !id.startsWith("-", end)) {
            throw error("illegal search identifier \"" + id + "\"", id);
        }
        if (!arrayName.is(id.substring(end + 1))) {
            throw error("search identifier \"" + id + "\" isn't for variable \"" + arrayName + "\"", id);
        }
        if (!remaining.containsKey(number)) {
            throw error("couldn't find search \"" + id + "\"", id);
        }
        return number;
    }

    private static TclException error(String message, String id) {
        return new TclException(message, "TCL", "LOOKUP", "ARRAYSEARCH", id);
    }
}
