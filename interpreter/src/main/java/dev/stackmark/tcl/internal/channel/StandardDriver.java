package dev.stackmark.tcl.internal.channel;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** One of the three standard streams. Output always waits, so that none is lost at exit. */
final class StandardDriver extends Driver {
    private final Interp root;
    private final StandardStreams streams;
    private final int number;
    private final @Nullable Inflow in;
    private final OutputStream out;
    private final @Nullable Batcher batcher;

    StandardDriver(Interp root, StandardStreams streams, int number) {
        this.root = root;
        this.streams = streams;
        this.number = number;
        this.in = Channel.ASYNCHRONOUS && number == 0 ? new Inflow(root, streams.in()) : null;
        this.out = number == 1 ? streams.out() : streams.err();
        this.batcher = !Flags.TCL_NO_SHORTCUTS && number == 1 && streams.ofProcess() ? new Batcher(out) : null;
    }

    /** Sends any output that is being gathered. */
    void catchUp() {
        if (!Flags.TCL_NO_SHORTCUTS && batcher != null) {
            batcher.send();
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return in == null ? streams.in().read(bytes, offset, length) : in.read(bytes, offset, length, blocking);
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException {
        if (!Flags.TCL_NO_SHORTCUTS && batcher != null) {
            batcher.write(bytes, offset, length);
        } else {
            out.write(bytes, offset, length);
            out.flush();
        }
        return length;
    }

    @Override
    public int ready(int directions) {
        return in == null || in.isReady() ? directions : 0;
    }

    @Override
    public long seek(long offset, Origin origin) throws IOException {
        FileChannel file = number == 0
                ? streams.in() instanceof FileInputStream source ? source.getChannel() : null
                : out instanceof FileOutputStream target ? target.getChannel() : null;
        if (file == null) {
            throw Errno.ESPIPE.exception();
        }
        return seek(file, offset, origin);
    }

    @Override
    public void close() throws IOException {
        abandon();
        if (streams.ofProcess()) {
            (number == 0 ? streams.in() : out).close();
        }
    }

    @Override
    public void abandon() {
        catchUp();
        if (in != null) {
            in.stop();
        }
    }

    @Override
    public @Nullable Redirect redirect(int stream) {
        return streams.ofProcess() && stream == number ? Redirect.INHERIT : null;
    }

    /** An embedder's input is not lent, since a thread that waited on it could outlive the child and steal from it. */
    @Override
    public Driver lend(int direction) {
        return direction == WRITE
                ? this
                : new StandardDriver(root, new StandardStreams(InputStream.nullInputStream(), out, out, false), 0);
    }
}
