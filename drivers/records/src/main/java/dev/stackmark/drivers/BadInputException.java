package dev.stackmark.drivers;

import java.nio.file.Path;

/** The user asked for something that cannot be, or gave a file that cannot be read. The exit status is 2. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(Path file, String problem) {
        this(file + ": " + problem);
    }

    public BadInputException(Path file, long line, String problem) {
        this(file + ": line " + line + ": " + problem);
    }
}
