package dev.stackmark.tcl.internal.binary;

import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.NumberValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Arrays;

/** One run of {@code binary format}: a pass that checks the fields and measures the result, and one that fills it. */
final class Packer {
    private static final int FIRST_ARGUMENT = 2;
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 1024;

    private final Value[] words;
    private final Fields field;
    private final byte[] out;
    private int cursor;

    /** Takes all the words of the command. */
    Packer(Value[] words) {
        this.words = words;
        field = new Fields(words[1].toString());
        out = new byte[measure(words)];
    }

    private static int measure(Value[] words) {
        long cursor = 0;
        long length = 0;
        int argument = FIRST_ARGUMENT;
        for (Fields field = new Fields(words[1].toString()); field.next(); ) {
            if (field.type == 'x' && field.count == Fields.ALL) {
                throw new TclException("cannot use \"*\" in format string with \"x\"");
            }
            if (!field.isMove() && argument == words.length) {
                throw Fields.notEnoughArguments();
            }
            cursor =
                    field.isMove() ? field.move(cursor, length) : cursor + field.bytes(items(field, words[argument++]));
            length = Math.max(length, cursor);
        }
        if (length > MAX_LENGTH) {
            throw new TclException("max size for a Tcl value exceeded", "TCL", "MEMORY");
        }
        return (int) length;
    }

    private static int items(Fields field, Value value) {
        if (field.isString() || field.isDigits()) {
            return (int) field.items(value.length());
        }
        int available = field.count == Fields.ABSENT ? 1 : value.toList().size();
        if (field.count > available) {
            throw new TclException("number of elements in list does not match count");
        }
        return (int) field.items(available);
    }

    Value pack() {
        int argument = FIRST_ARGUMENT;
        int end = 0;
        while (field.next()) {
            if (field.isMove()) {
                int target = (int) field.move(cursor, end);
                if (field.type == 'x') {
                    Arrays.fill(out, cursor, target, (byte) 0);
                }
                cursor = target;
            } else {
                put(words[argument++]);
            }
            end = Math.max(end, cursor);
        }
        return Bytes.toValue(out, out.length);
    }

    private void put(Value value) {
        int items = items(field, value);
        if (field.isString()) {
            putString(value.toString(), items);
        } else if (field.isDigits()) {
            putDigits(value.toString(), items);
        } else if (field.count == Fields.ABSENT) {
            putNumber(value);
        } else {
            ListValue numbers = value.toList();
            for (int i = 0; i < items; i++) {
                putNumber(numbers.get(i));
            }
        }
    }

    private void putString(String string, int length) {
        char padding = field.type == 'A' ? ' ' : '\0';
        for (int i = 0; i < length; i++) {
            out[cursor++] = (byte) (i < string.length() ? string.charAt(i) : padding);
        }
    }

    private void putDigits(String digits, int count) {
        int bits = field.bits();
        int end = cursor + (int) field.bytes(count);
        Arrays.fill(out, cursor, end, (byte) 0);
        for (int i = 0; i < Math.min(count, digits.length()); i++) {
            int digit = Characters.digit(digits.charAt(i), 1 << bits);
            if (digit < 0) {
                String kind = bits == 1 ? "binary" : "hexadecimal";
                throw new TclException("expected " + kind + " string but got \"" + digits + "\" instead");
            }
            out[cursor + i / (Byte.SIZE / bits)] |= (byte) (digit << field.shiftOfDigit(i));
        }
        cursor = end;
    }

    private void putNumber(Value value) {
        long bits = field.isReal() ? realBits(value) : integerBits(value);
        int size = field.bits() / Byte.SIZE;
        boolean bigEndian = field.isBigEndian();
        for (int i = 0; i < size; i++) {
            out[cursor++] = (byte) (bits >> (Byte.SIZE * (bigEndian ? size - 1 - i : i)));
        }
    }

    private static long integerBits(Value value) {
        NumberValue number = value.asNumber();
        if (number == null || number instanceof DoubleValue) {
            throw new TclException("expected integer but got \"" + value + "\"", "TCL", "VALUE", "NUMBER");
        }
        return number.toLong();
    }

    private long realBits(Value value) {
        NumberValue number = value.asNumber();
        if (number == null) {
            throw value.expected("floating-point number");
        }
        double real = number.doubleValue();
        if (field.bits() == Double.SIZE) {
            return Double.doubleToRawLongBits(real);
        }
        return Float.floatToRawIntBits(
                (float) (Math.abs(real) > Float.MAX_VALUE ? Math.copySign(Float.MAX_VALUE, real) : real));
    }
}
