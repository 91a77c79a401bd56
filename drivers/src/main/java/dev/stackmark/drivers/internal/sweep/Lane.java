package dev.stackmark.drivers.internal.sweep;

import dev.stackmark.drivers.intermodule.options.SweepOptions;
import dev.stackmark.records.intermodule.workspace.Mode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The session that the files of one lane take turns in. It is opened only if one of them is to be measured. */
final class Lane implements AutoCloseable {
    private final Subject subject;
    private final Mode mode;
    private final SweepOptions options;
    private final Path scratch;
    private @Nullable Session session;

    Lane(Subject subject, Mode mode, SweepOptions options, Path scratch) {
        this.subject = subject;
        this.mode = mode;
        this.options = options;
        this.scratch = scratch;
    }

    Session sessionFor(String file) {
        if (session == null) {
            session = subject.open(file, mode, options, scratch);
        } else {
            session.moveTo(file);
        }
        return session;
    }

    @Override
    public void close() {
        if (session != null) {
            session.close();
        }
    }
}
