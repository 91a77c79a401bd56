package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.channel.Driver;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one of a pipeline's standard streams leads.
 *
 * @param device the channel's device, if it leads to one; a {@link Pump} serves it if {@code redirect} is a pipe
 */
record Endpoint(Redirect redirect, @Nullable Driver device) {
    /** The process's own pipe, for the interpreter to read. */
    static final Endpoint CAPTURED = new Endpoint(Redirect.PIPE, null);

    static Endpoint of(Driver device, int stream) throws IOException {
        return new Endpoint(Objects.requireNonNullElse(device.redirect(stream), Redirect.PIPE), device);
    }

    /** Whether both lead to one place, so that a process should get one stream for the two and keep their order. */
    boolean joins(Endpoint other) {
        return device != null
                ? device == other.device
                : other.device == null && redirect.equals(other.redirect) && !redirect.equals(Redirect.INHERIT);
    }
}
