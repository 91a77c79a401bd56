package dev.stackmark.drivers;

import dev.stackmark.records.intermodule.Messages;
import java.io.IOException;

/** A build or a run failed although the request was sound. The exit status is 3. */
public final class RunFailedException extends RuntimeException {
    public RunFailedException(String message) {
        super(message);
    }

    public RunFailedException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Says "cannot {@code action}" and why, in words. */
    public static RunFailedException cannot(String action, IOException cause) {
        return new RunFailedException("cannot " + action + ": " + Messages.reason(cause), cause);
    }
}
