package dev.stackmark.reports.internal.size;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;

import dev.stackmark.drivers.size.SizeEntry;
import dev.stackmark.drivers.size.SizeRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One built variant and its sizes. */
public record Build(String name, Set<String> flags, SizeRecord size) {

    /** The bytes of each class and resource, before compression. */
    Map<String, Long> contents() {
        return bytesBy(SizeEntry::name);
    }

    Map<String, Long> packages() {
        return bytesBy(entry -> entry.packageName().isEmpty() ? "(unnamed)" : entry.packageName());
    }

    private Map<String, Long> bytesBy(Function<SizeEntry, String> key) {
        return size.entries().stream()
                .filter(entry -> entry.type() != SizeEntry.Type.ARTIFACT)
                .collect(groupingBy(key, summingLong(SizeEntry::bytes)));
    }

    /** The build that this one adds fewest flags to, so that the difference between them is the price of those. */
    Optional<Build> parentAmong(List<Build> builds) {
        return builds.stream()
                .filter(other -> other.flags.size() < flags.size() && flags.containsAll(other.flags))
                .max(Comparator.comparingInt(other -> other.flags.size()));
    }
}
