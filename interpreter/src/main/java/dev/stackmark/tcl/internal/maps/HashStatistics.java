package dev.stackmark.tcl.internal.maps;

import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.value.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The report of {@code array statistics} and {@code dict info}, on the hash table that C Tcl would have. */
final class HashStatistics {
    private static final int LONG_CHAIN = 10;

    private HashStatistics() {}

    static Value of(NameTable<?> table) {
        int[] sizes = table.bucketSizes();
        int[] counts = new int[LONG_CHAIN + 1];
        double distance = 0;
        for (int size : sizes) {
            counts[Math.min(size, LONG_CHAIN)]++;
            distance += (size + 1.0) * ((double) size / Math.max(1, table.size())) / 2;
        }
        StringBuilder out = new StringBuilder();
        out.append(table.size())
                .append(" entries in table, ")
                .append(sizes.length)
                .append(" buckets\n");
        for (int size = 0; size <= LONG_CHAIN; size++) {
            out.append("number of buckets with ").append(size).append(size == LONG_CHAIN ? " or more" : "");
            out.append(" entries: ").append(counts[size]).append('\n');
        }
        out.append("average search distance for entry: ");
        return Value.of(out
                + new BigDecimal(distance).setScale(1, RoundingMode.HALF_EVEN).toString());
    }
}
