package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/** Makes files that only their owner can read, with none of the start-up cost of the JDK's secure random names. */
public final class TemporaryFiles {
    private static final int NAME_LENGTH = 6;

    private TemporaryFiles() {}

    public static Path directory(Interp interp) {
        String chosen = Environment.of(interp).variables().getOrDefault("TMPDIR", "");
        boolean usable = chosen.startsWith("/") && chosen.indexOf(0) < 0 && Files.isWritable(Path.of(chosen));
        return Path.of(usable ? chosen : System.getProperty("java.io.tmpdir"));
    }

    public static Path create(Path directory, String prefix, String suffix) throws IOException {
        while (true) {
            String unique = Long.toString(ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE, Character.MAX_RADIX);
            try {
                return Files.createFile(
                        directory.resolve(prefix + "_" + unique.substring(unique.length() - NAME_LENGTH) + suffix),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } catch (FileAlreadyExistsException taken) {
                // Another name will do.
            }
        }
    }
}
