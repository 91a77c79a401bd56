package dev.stackmark.workbench.internal.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers why a write failed. {@code System.out} and {@code PrintWriter} both hide that. */
public final class StandardOutput extends OutputStream {
    private final OutputStream device = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException failure;

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (failure == null) {
                device.write(bytes, offset, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    /** A reader that has seen enough, as {@code head} has, is no failure. */
    public Optional<IOException> failure() {
        return Optional.ofNullable(failure)
                .filter(e -> !String.valueOf(e.getMessage()).equals("Broken pipe"));
    }
}
