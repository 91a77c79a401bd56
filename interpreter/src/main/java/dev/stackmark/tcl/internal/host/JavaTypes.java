package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads values as the Java types that a program has declared. */
public final class JavaTypes {
    private JavaTypes() {}

    /** Fails with a Tcl error if the value does not fit. {@code wrapper} makes a {@code TclValue}. */
    public static Object convert(Value value, Type wanted, Function<Value, Object> wrapper) {
        Type raw = wanted instanceof ParameterizedType generic ? generic.getRawType() : wanted;
        if (!(raw instanceof Class<?> type)) {
            return value.toString();
        } else if (type == byte[].class) {
            return Bytes.of(value);
        } else if (type.isArray()) {
            List<Object> elements = elements(value, type.getComponentType(), wrapper);
            Object array = Array.newInstance(type.getComponentType(), elements.size());
            for (int i = 0; i < elements.size(); i++) {
                Array.set(array, i, elements.get(i));
            }
            return array;
        } else if (type.isEnum()) {
            return constant(value, type.getEnumConstants());
        }
        return switch (type.getSimpleName()) {
            case "boolean", "Boolean" -> value.toBoolean();
            case "byte", "Byte" -> (byte) integer(value, Byte.SIZE);
            case "short", "Short" -> (short) integer(value, Short.SIZE);
            case "int", "Integer" -> value.toInt();
            case "long", "Long" -> value.toLong();
            case "BigInteger" -> value.toInteger().bigValue();
            case "float", "Float" -> single(value);
            case "double", "Double" -> value.toDouble();
            case "char", "Character" -> character(value.toString());
            case "List", "Collection", "Iterable" -> elements(value, argument(wanted, 0), wrapper);
            case "Set" -> new LinkedHashSet<>(elements(value, argument(wanted, 0), wrapper));
            case "Map" -> entries(value.toDict(), wanted, wrapper);
            case "TclValue" -> wrapper.apply(value);
            default -> value.toString();
        };
    }

    private static Type argument(Type type, int index) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : String.class;
    }

    private static List<Object> elements(Value value, Type type, Function<Value, Object> wrapper) {
        ListValue list = value.toList();
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            elements.add(convert(list.get(i), type, wrapper));
        }
        return elements;
    }

    private static Map<Object, Object> entries(DictValue dictionary, Type type, Function<Value, Object> wrapper) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int at = dictionary.first(); at >= 0; at = dictionary.next(at)) {
            map.put(
                    convert(dictionary.keyAt(at), argument(type, 0), wrapper),
                    convert(dictionary.valueAt(at), argument(type, 1), wrapper));
        }
        return map;
    }

    private static long integer(Value value, int bits) {
        BigInteger number = value.toInteger().bigValue();
        if (number.bitLength() >= bits) {
            throw TclException.integerTooLarge();
        }
        return number.longValue();
    }

    private static float single(Value value) {
        float narrow = (float) value.toDouble();
        if (Float.isInfinite(narrow) && !Double.isInfinite(value.toDouble())) {
            throw new TclException("floating-point value too large to represent", "ARITH", "OVERFLOW");
        }
        return narrow;
    }

    private static char character(String text) {
        if (text.length() != 1) {
            throw new TclException("expected one character but got \"" + text + "\"", "TCL", "VALUE");
        }
        return text.charAt(0);
    }

    private static Object constant(Value value, Object[] constants) {
        List<String> names = new ArrayList<>();
        for (Object constant : constants) {
            names.add(((Enum<?>) constant).name());
        }
        return constants[new Choices("value", names.toArray(new String[0])).indexOf(value)];
    }
}
