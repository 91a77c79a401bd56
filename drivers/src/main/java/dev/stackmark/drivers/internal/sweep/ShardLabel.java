package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.Shard;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.sweep.Subject.TestFile;
import java.util.List;

/**
 * The {@code shard} line of {@code stack.info}.
 *
 * @param suite a digest of the names of all the files that were split, so that shards of different suites are told apart
 * @param build a digest of the code under test and of those files' contents; empty in a shard of version 0.1.0
 */
public record ShardLabel(Shard shard, String suite, String build) {
    private static final String OF = " of ";
    private static final String BUILD = " in build ";
    private static final int DIGITS = 12;

    /** {@code code} changes with the code under test, and not with the machine or directory that it was built in. */
    static ShardLabel of(Shard shard, List<TestFile> files, String code) {
        var names = new Fingerprint();
        var contents = new Fingerprint().add(code);
        for (TestFile file : files) {
            names.add(file.name());
            contents.add(file.fingerprint());
        }
        return new ShardLabel(
                shard, names.hex().substring(0, DIGITS), contents.hex().substring(0, DIGITS));
    }

    public static ShardLabel parse(String text) {
        String[] parts = text.split(OF + "|" + BUILD, 3);
        return new ShardLabel(
                Shard.parse(parts[0]), parts.length > 1 ? parts[1] : "", parts.length > 2 ? parts[2] : "");
    }

    @Override
    public String toString() {
        return shard + OF + suite + (build.isEmpty() ? "" : BUILD + build);
    }
}
