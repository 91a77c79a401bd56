package dev.stackmark.drivers.intermodule.options;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.Messages;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One of {@code count} parts of a suite's files, numbered from 1. */
public record Shard(int index, int count) {
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        Matcher fraction = FRACTION.matcher(text.strip());
        if (fraction.matches()) {
            var shard = new Shard(Integer.parseInt(fraction.group(1)), Integer.parseInt(fraction.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new BadInputException("shard " + Messages.quote(text) + " is not I/N with I from 1 to N, such as 2/4");
    }

    /** Deals the files out like cards, so that neighbours, which tend to be alike, go to different shards. */
    public <T> List<T> select(List<T> sortedFiles) {
        return IntStream.range(0, sortedFiles.size())
                .filter(position -> position % count == index - 1)
                .mapToObj(sortedFiles::get)
                .toList();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
