package dev.stackmark.reports.internal.stack;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Statistics of whole numbers. Each is NaN when there are no numbers. */
public final class Distribution {

    private final long[] sorted;

    public Distribution(LongStream values) {
        this.sorted = values.sorted().toArray();
    }

    public int count() {
        return sorted.length;
    }

    public double min() {
        return at(0);
    }

    public double max() {
        return at(sorted.length - 1);
    }

    /** The value at this rank from the top, or the least if there are fewer values. */
    public double largest(int rank) {
        return at(Math.max(0, sorted.length - rank));
    }

    public double mean() {
        return Arrays.stream(sorted).asDoubleStream().average().orElse(Double.NaN);
    }

    public double median() {
        return (at((sorted.length - 1) / 2) + at(sorted.length / 2)) / 2;
    }

    /** By nearest rank: the least value that so many percent of all values do not exceed. */
    public double percentile(int percent) {
        return at((int) ((sorted.length * (long) percent + 99) / 100) - 1);
    }

    public long[] values() {
        return sorted.clone();
    }

    private double at(int index) {
        return sorted.length == 0 ? Double.NaN : (double) sorted[index];
    }
}
