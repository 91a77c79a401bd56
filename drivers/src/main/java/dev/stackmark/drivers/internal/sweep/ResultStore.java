package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.drivers.usage.SweepResult;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The result of each file as soon as it is known, so that a sweep resumes and repeats nothing. An entry is replaced by
 * the next of its name, and counts only while the stamp of all that went into it is the same.
 */
record ResultStore(Path directory) {
    Optional<SweepResult> find(String name, String stamp) {
        Path entry = entry(name);
        if (!Files.exists(entry.resolve(stamp))) {
            return Optional.empty();
        }
        try {
            return Optional.of(SweepFiles.read(usageFile(entry)))
                    .filter(result -> result.info().isPresent());
        } catch (BadInputException damaged) {
            return Optional.empty();
        }
    }

    void put(String name, String stamp, SweepResult result) {
        Path entry = entry(name);
        FileTrees.delete(entry);
        SweepFiles.write(usageFile(entry), result);
        // Last, so that an entry which was cut short has no stamp.
        AtomicFile.writeString(entry.resolve(stamp), "");
    }

    private Path entry(String name) {
        return directory.resolve(new Fingerprint().add(name).hex());
    }

    private static Path usageFile(Path entry) {
        return entry.resolve("result");
    }
}
