package dev.stackmark.recorder.intermodule;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Finds this JVM's own code, for the class paths of other JVMs. */
public final class CodeSource {
    private CodeSource() {}

    /** The jar or directory that a class was loaded from. */
    public static Path of(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot tell where " + type.getName() + " was loaded from", e);
        }
    }
}
