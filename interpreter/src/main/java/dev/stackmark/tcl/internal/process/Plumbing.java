package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.channel.Channel;
import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.encoding.ByteQueue;
import dev.stackmark.tcl.internal.encoding.Encodings;
import dev.stackmark.tcl.internal.files.Locator;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.host.TemporaryFiles;
import dev.stackmark.tcl.internal.process.PipelineSyntax.Redirection;
import dev.stackmark.tcl.internal.runtime.Interp;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out where a pipeline's standard streams lead. Close it once the processes have their files open. */
final class Plumbing implements AutoCloseable {
    private static final File NOWHERE = new File("/dev/null");

    private final Interp interp;
    private final @Nullable Endpoint[] endpoints = new Endpoint[3];
    private final List<Path> temporaries = new ArrayList<>();

    Plumbing(Interp interp) {
        this.interp = interp;
    }

    boolean isConnected(int stream) {
        return endpoints[stream] != null;
    }

    void connect(int stream, Endpoint endpoint) {
        endpoints[stream] = endpoint;
    }

    /** A stream that has not been connected leads where the interpreter's own does. */
    Endpoint get(int stream) throws IOException {
        Endpoint endpoint = endpoints[stream];
        if (endpoint != null) {
            return endpoint;
        }
        Channel standard = OpenChannels.standard(interp, stream);
        return standard != null
                ? Endpoint.of(standard.driver(), stream)
                : new Endpoint(stream == 0 ? Redirect.from(NOWHERE) : Redirect.DISCARD, null);
    }

    void apply(Redirection redirection) throws IOException {
        String operator = redirection.operator();
        int stream = redirection.stream();
        if (operator.equals("<<")) {
            ByteQueue text = new ByteQueue();
            Encodings.system(interp).forStream().encode(redirection.target(), text);
            connect(
                    0,
                    new Endpoint(
                            Redirect.from(Files.write(temporary(), Arrays.copyOf(text.bytes, text.end))
                                    .toFile()),
                            null));
        } else if (operator.endsWith("@")) {
            connect(stream, channel(redirection.target(), stream));
        } else {
            connect(stream, new Endpoint(file(redirection.target(), stream == 0, operator.contains(">>")), null));
        }
        if (operator.contains("&")) {
            followOutputWithErrors();
        }
    }

    void followOutputWithErrors() throws IOException {
        Endpoint output = get(1);
        connect(2, output.device() == null ? output : Endpoint.of(output.device(), 2));
    }

    /** Sends errors to a file, and not a pipe that a lingering grandchild could hold open. Gives it for reading. */
    InputStream collectErrors() throws IOException {
        File file = temporary().toFile();
        connect(2, new Endpoint(Redirect.appendTo(file), null));
        return new FileInputStream(file);
    }

    private Path temporary() throws IOException {
        Path path = TemporaryFiles.create(TemporaryFiles.directory(interp), "tcl", "");
        temporaries.add(path);
        return path;
    }

    private Endpoint channel(String name, int stream) throws IOException {
        Channel channel = ChannelTable.of(interp).get(name);
        if ((channel.directions() & (stream == 0 ? Driver.READ : Driver.WRITE)) == 0) {
            throw PipelineSyntax.error(
                    "channel \"" + name + "\" wasn't opened for " + (stream == 0 ? "reading" : "writing"), "BADCHAN");
        }
        channel.synchronize();
        return Endpoint.of(channel.driver(), stream);
    }

    /** Output is always appended, after any emptying here, so that several streams can share one file. */
    private Redirect file(String name, boolean reading, boolean keep) {
        String failed = reading ? "couldn't read file" : "couldn't write file";
        if (Flags.TCL_NO_FILESYSTEM) {
            throw Errno.ENOENT.error(failed, name);
        }
        File file = Locator.of(interp).file(name);
        try {
            // Opening a named pipe just to try it would end it for whoever is at the other end.
            if (file.isFile() || file.isDirectory() || !file.exists()) {
                (reading ? new FileInputStream(file) : new FileOutputStream(file, keep)).close();
            }
        } catch (IOException failure) {
            throw Errno.of(failure).error(failed, name);
        }
        return reading ? Redirect.from(file) : Redirect.appendTo(file);
    }

    @Override
    public void close() throws IOException {
        for (Path temporary : temporaries) {
            Files.deleteIfExists(temporary);
        }
    }
}
