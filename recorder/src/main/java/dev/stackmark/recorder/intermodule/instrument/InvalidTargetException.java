package dev.stackmark.recorder.intermodule.instrument;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What was given to the instrumenter is not compiled Java that it can read. The message names the file and the cause. */
public final class InvalidTargetException extends IOException {
    InvalidTargetException(Object location, String problem, @Nullable Throwable cause) {
        super(location + ": " + problem, cause);
    }
}
