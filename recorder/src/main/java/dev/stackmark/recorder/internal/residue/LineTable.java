package dev.stackmark.recorder.internal.residue;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The lines of a method. HotSpot keeps them as steps from one entry to the next, mostly a byte for each. */
final class LineTable {
    static final LineTable NONE = new LineTable(ByteBuffer.allocate(0));

    private static final int LONG_STEP = 0xFF;

    /** From JDK 20 on, the encoding of numbers avoids the byte 0. */
    private static final int LOWEST_DIGIT = Runtime.version().feature() >= 20 ? 1 : 0;

    private static final int FIRST_CONTINUING_DIGIT = 192;

    private final NavigableMap<Integer, Integer> linesByBytecode = new TreeMap<>();

    LineTable(ByteBuffer steps) {
        int bytecode = 0;
        int line = 0;
        for (int step = next(steps); step != 0; step = next(steps)) {
            bytecode += step == LONG_STEP ? signed(steps) : step >> 3;
            line += step == LONG_STEP ? signed(steps) : step & 7;
            linesByBytecode.put(bytecode, line);
        }
    }

    /** 0 if it is not known. */
    int lineOf(int bytecode) {
        Map.Entry<Integer, Integer> entry = linesByBytecode.floorEntry(bytecode);
        return entry == null ? 0 : entry.getValue();
    }

    private static int signed(ByteBuffer steps) {
        int number = 0;
        int digit = FIRST_CONTINUING_DIGIT;
        for (int shift = 0; digit >= FIRST_CONTINUING_DIGIT && shift < 30; shift += 6) {
            digit = next(steps);
            number += (digit - LOWEST_DIGIT) << shift;
        }
        return (number >>> 1) ^ -(number & 1);
    }

    private static int next(ByteBuffer steps) {
        return steps.hasRemaining() ? Byte.toUnsignedInt(steps.get()) : 0;
    }
}
