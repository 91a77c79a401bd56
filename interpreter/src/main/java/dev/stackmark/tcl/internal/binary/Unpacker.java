package dev.stackmark.tcl.internal.binary;

import dev.stackmark.tcl.internal.value.Bytes;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads the fields of {@code binary scan} from its data, one at a time. */
final class Unpacker {
    private final Value data;
    private final Fields field;
    private int cursor;

    Unpacker(Value data, String format) {
        this.data = data;
        this.field = new Fields(format);
    }

    /** Moves to the next field that has a value, if there is one. */
    boolean next() {
        while (field.next()) {
            if (!field.isMove()) {
                return true;
            }
            cursor = (int) Math.min(field.move(cursor, data.length()), data.length());
        }
        return false;
    }

    /** The value of the field, or null if the data is too short for it. */
    @Nullable
    Value read() {
        int remaining = data.length() - cursor;
        long items = field.items((long) remaining * Byte.SIZE / field.bits());
        if (field.bytes(items) > remaining) {
            return null;
        }
        if (field.isString()) {
            return string((int) items);
        }
        if (field.isDigits()) {
            return digits((int) items);
        }
        if (field.count == Fields.ABSENT) {
            return number();
        }
        Value[] numbers = new Value[(int) items];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number();
        }
        return ListValue.of(numbers);
    }

    private Value string(int length) {
        byte[] bytes = Bytes.of(data.subSequence(cursor, cursor + length));
        cursor += length;
        int end = length;
        while (field.type == 'A' && end > 0 && (bytes[end - 1] == ' ' || bytes[end - 1] == 0)) {
            end--;
        }
        return Bytes.toValue(bytes, end);
    }

    private Value digits(int count) {
        int bits = field.bits();
        byte[] digits = new byte[count];
        for (int i = 0; i < count; i++) {
            int digit = (data.charAt(cursor + i / (Byte.SIZE / bits)) >> field.shiftOfDigit(i)) & ((1 << bits) - 1);
            digits[i] = (byte) Character.forDigit(digit, 16);
        }
        cursor += (int) field.bytes(count);
        return Bytes.toValue(digits, count);
    }

    private Value number() {
        int size = field.bits() / Byte.SIZE;
        boolean bigEndian = field.isBigEndian();
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits = bits << Byte.SIZE | (data.charAt(cursor + (bigEndian ? i : size - 1 - i)) & 0xff);
        }
        cursor += size;
        if (field.isReal()) {
            return Value.of(size == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits));
        }
        if (!field.unsigned) {
            int unused = Long.SIZE - field.bits();
            return Value.of(bits << unused >> unused);
        }
        return bits >= 0
                ? Value.of(bits)
                : Value.of(BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1));
    }
}
