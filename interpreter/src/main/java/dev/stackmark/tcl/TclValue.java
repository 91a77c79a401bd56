package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Tcl value: a string that may also be read as a number, a list or a dictionary. Two are equal if their strings are.
 * Each {@code as} method reads by Tcl's rules, and throws a {@link TclError} with Tcl's message if it cannot.
 *
 * <p>A value never changes, but it caches what it was last read as. So do not share one between threads; share its string.
 */
public final class TclValue {
    final Value value;

    TclValue(Value value) {
        this.value = value;
    }

    /**
     * Converts a Java object. Null gives the empty string, a boolean 1 or 0, a {@code byte[]} a byte array, a map a
     * dictionary, and a collection or any other array a list. Anything else gives its {@code toString()}.
     */
    public static TclValue of(@Nullable Object object) {
        return new TclValue(unwrap(object));
    }

    static Value unwrap(@Nullable Object object) {
        if (object instanceof TclValue wrapped) {
            return wrapped.value;
        } else if (object instanceof Integer || object instanceof Long) {
            return Value.of(((Number) object).longValue());
        } else if (object instanceof Double real) {
            return Value.of(real.doubleValue());
        } else if (object instanceof Boolean truth) {
            return Value.of(truth.booleanValue());
        } else if (object instanceof byte[] bytes) {
            return Bytes.toValue(bytes, bytes.length);
        } else if (object != null && object.getClass().isArray()) {
            Value[] elements = new Value[Array.getLength(object)];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = unwrap(Array.get(object, i));
            }
            return ListValue.of(elements);
        } else if (object instanceof Collection<?> elements) {
            return ListValue.of(unwrapAll(elements.toArray()));
        } else if (object instanceof Map<?, ?> map) {
            DictValue dictionary = DictValue.of();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                dictionary = dictionary.with(unwrap(entry.getKey()), unwrap(entry.getValue()));
            }
            return dictionary;
        }
        return object == null ? Value.empty() : Value.of(object.toString());
    }

    static Value[] unwrapAll(@Nullable Object[] objects) {
        Value[] values = new Value[objects.length];
        for (int i = 0; i < objects.length; i++) {
            values[i] = unwrap(objects[i]);
        }
        return values;
    }

    static List<TclValue> wrapAll(Value[] values, int from) {
        List<TclValue> wrapped = new ArrayList<>(values.length);
        for (int i = from; i < values.length; i++) {
            wrapped.add(new TclValue(values[i]));
        }
        return Collections.unmodifiableList(wrapped);
    }

    /** Reads an integer such as {@code -12}, {@code 0x1f} or {@code 017}. As in C Tcl, an unsigned one wraps around. */
    public int asInt() {
        return TclError.translating(value::toInt);
    }

    /** Like {@link #asInt}, with 64 bits. */
    public long asLong() {
        return TclError.translating(value::toLong);
    }

    /** Like {@link #asInt}, of any size. */
    public BigInteger asBigInteger() {
        return TclError.translating(value::toInteger).bigValue();
    }

    /** Reads any number but NaN. */
    public double asDouble() {
        return TclError.translating(value::toDouble);
    }

    /** Reads a number, or a unique prefix of true, false, yes, no, on or off in either case. */
    public boolean asBoolean() {
        return TclError.translating(value::toBoolean);
    }

    /** The low byte of each character. */
    public byte[] asBytes() {
        return Bytes.of(value);
    }

    /** Reads a list. The result cannot be changed. */
    public List<TclValue> asList() {
        return wrapAll(TclError.translating(value::toList).toArray(), 0);
    }

    /** Reads a dictionary, in its own order. The result cannot be changed. */
    public Map<String, TclValue> asMap() {
        DictValue dictionary = TclError.translating(value::toDict);
        Map<String, TclValue> map = new LinkedHashMap<>();
        for (int at = dictionary.first(); at >= 0; at = dictionary.next(at)) {
            map.put(dictionary.keyAt(at).toString(), new TclValue(dictionary.valueAt(at)));
        }
        return Collections.unmodifiableMap(map);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TclValue that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return value.toString();
    }
}
