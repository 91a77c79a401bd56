package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.Shard;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.sweep.Subject.TestFile;
import java.util.List;

/**
 * The {@code shard} line of {@code stack.info}.
 *
 * @param suite a digest of the names of all the files that were split, so that shards of different suites are told apart
 */
public record ShardLabel(Shard shard, String suite) {
    private static final String SEPARATOR = " of ";

    static ShardLabel of(Shard shard, List<TestFile> files) {
        var names = new Fingerprint();
        files.forEach(file -> names.add(file.name()));
        return new ShardLabel(shard, names.hex().substring(0, 12));
    }

    public static ShardLabel parse(String text) {
        String[] halves = text.split(SEPARATOR, 2);
        return new ShardLabel(Shard.parse(halves[0]), halves.length > 1 ? halves[1] : "");
    }

    @Override
    public String toString() {
        return shard + SEPARATOR + suite;
    }
}
