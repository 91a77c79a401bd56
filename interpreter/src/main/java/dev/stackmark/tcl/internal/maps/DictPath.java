package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Reaches into nested dictionaries. The keys are {@code args[2..end)}, where every subcommand has them. */
final class DictPath {
    private static final int FIRST_KEY = 2;

    private DictPath() {}

    static Value require(Value root, Value[] args, int end) {
        Value found = root;
        for (int i = FIRST_KEY; i < end; i++) {
            found = found.toDict().require(args[i]);
        }
        return found;
    }

    static @Nullable Value find(Value root, Value[] args, int end) {
        Value found = root;
        for (int i = FIRST_KEY; i < end && found != null; i++) {
            found = found.toDict().get(args[i]);
        }
        return found;
    }

    /** {@code root} with {@code leaf} at the end of the path, which is made as far as it is missing. */
    static Value with(Value root, Value[] args, int end, Value leaf) {
        if (end == FIRST_KEY + 1) {
            return root.toDict().with(args[FIRST_KEY], leaf);
        }
        DictValue[] levels = new DictValue[end];
        Value inner = root;
        for (int i = FIRST_KEY; i < end; i++) {
            levels[i] = inner == null ? DictValue.of() : inner.toDict();
            inner = levels[i].get(args[i]);
        }
        Value changed = leaf;
        for (int i = end - 1; i >= FIRST_KEY; i--) {
            changed = levels[i].with(args[i], changed);
        }
        return changed;
    }
}
