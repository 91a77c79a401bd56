package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** A directory for tests to work in, deleted on closing. */
public record Scratch(Path directory) implements AutoCloseable {
    static Scratch at(Path directory) {
        empty(directory);
        return new Scratch(directory.toAbsolutePath());
    }

    /** A new one among the system's temporary files. */
    public static Scratch temporary() {
        try {
            return new Scratch(Files.createTempDirectory("stackmark-"));
        } catch (IOException e) {
            throw RunFailedException.cannot("create a temporary directory", e);
        }
    }

    /** Leaves the directory there and empty, whatever tests have done to it and to the permissions in it. */
    public static void empty(Path directory) {
        try {
            Files.createDirectories(directory);
        } catch (IOException e) {
            throw RunFailedException.cannot("create " + directory, e);
        }
        unlock(directory);
        FileTrees.children(directory).forEach(FileTrees::delete);
    }

    private static void unlock(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            File directory = path.toFile();
            if (directory.setReadable(true) && directory.setWritable(true) && directory.setExecutable(true)) {
                FileTrees.children(path).forEach(Scratch::unlock);
            }
        }
    }

    @Override
    public void close() {
        unlock(directory);
        FileTrees.delete(directory);
    }
}
