package dev.stackmark.tcl.internal.files;

import dev.stackmark.tcl.internal.channel.Driver;
import dev.stackmark.tcl.internal.channel.Inflow;
import dev.stackmark.tcl.internal.host.Errno;
import dev.stackmark.tcl.internal.host.TemporaryFiles;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An open file. */
public final class FileDriver extends Driver {
    private static final int LARGEST_WRITE = 1 << 16;

    private final Path path;
    private final FileChannel file;
    private final boolean writable;

    /** For a named pipe or a device, on which a read may have to wait. */
    private final @Nullable Inflow stream;

    /** Whether to move to the end before each write. Java cannot have the system do so for a file that is also read. */
    private boolean appends;

    /** Whether a child process has been adding to the file since the position was last set. */
    private boolean lentForOutput;

    private FileDriver(Interp interp, Path path, AccessMode mode, int permissions) throws IOException {
        this.path = path;
        this.writable = (mode.directions() & WRITE) != 0;
        this.file = FileChannel.open(path, optionsFor(mode), PosixFilePermissions.asFileAttribute(toSet(permissions)));
        this.stream = path.toFile().isFile() ? null : new Inflow(interp, Channels.newInputStream(file));
        if (mode.startsAtEnd && stream == null) {
            appends = mode.appends && !optionsFor(mode).contains(StandardOpenOption.APPEND);
            file.position(file.size());
        }
    }

    private static Set<StandardOpenOption> optionsFor(AccessMode mode) {
        Set<StandardOpenOption> options = new HashSet<>(mode.options);
        if (!options.contains(StandardOpenOption.CREATE)) {
            options.remove(StandardOpenOption.CREATE_NEW);
        }
        if ((mode.directions() & READ) != 0) {
            options.add(StandardOpenOption.READ);
        } else if (mode.appends && !options.contains(StandardOpenOption.TRUNCATE_EXISTING)) {
            options.add(StandardOpenOption.APPEND);
        }
        if ((mode.directions() & WRITE) != 0) {
            options.add(StandardOpenOption.WRITE);
        }
        return options;
    }

    private static Set<PosixFilePermission> toSet(int permissions) {
        Set<PosixFilePermission> set = EnumSet.noneOf(PosixFilePermission.class);
        int bit = 0400;
        for (PosixFilePermission permission : PosixFilePermission.values()) {
            if ((permissions & bit) != 0) {
                set.add(permission);
            }
            bit >>= 1;
        }
        return set;
    }

    public static Driver open(Interp interp, String name, AccessMode mode, int permissions) throws IOException {
        if (name.indexOf(0) >= 0) {
            throw new TclException("couldn't open \"" + name + "\": filename is invalid on this platform");
        }
        Path path = Locator.of(interp).path(name);
        if (mode.directions() == READ && mode.options.contains(StandardOpenOption.CREATE) && !Files.exists(path)) {
            Files.createFile(path, PosixFilePermissions.asFileAttribute(toSet(permissions)));
        }
        return new FileDriver(interp, path, mode, permissions);
    }

    /** {@code file tempfile}. */
    static EvalOutcome openTemporary(Interp interp, Value[] args) {
        String template = args.length == 3 ? args[2].toString() : "";
        int cut = template.lastIndexOf('/') + 1;
        String suffix = FileNames.extension(template);
        String prefix = template.substring(cut, template.length() - suffix.length());
        try {
            if (template.indexOf(0) >= 0) {
                throw Errno.EINVAL.exception();
            }
            Path directory =
                    cut > 0 ? Locator.of(interp).path(template.substring(0, cut)) : TemporaryFiles.directory(interp);
            Path path = TemporaryFiles.create(directory, prefix.isEmpty() ? "tcl" : prefix, suffix);
            AccessMode mode = new AccessMode(Value.of("r+"));
            Value channel = mode.register(interp, new FileDriver(interp, path, mode, 0));
            if (args.length == 1) {
                Files.delete(path);
                return channel;
            }
            return EngineTask.thenValue(interp.variable(args[1]).write(Value.of(path.toString())), ignored -> channel);
        } catch (IOException failure) {
            throw Errno.of(failure).error("can't create temporary file");
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return stream != null
                ? stream.read(bytes, offset, length, blocking)
                : file.read(ByteBuffer.wrap(bytes, offset, length));
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException {
        if (appends || lentForOutput) {
            file.position(file.size());
        }
        return file.write(ByteBuffer.wrap(bytes, offset, Math.min(length, LARGEST_WRITE)));
    }

    @Override
    public int ready(int directions) {
        return stream == null || (directions & READ) == 0 || stream.isReady() ? directions : directions & WRITE;
    }

    @Override
    public boolean canSeek() {
        return stream == null;
    }

    @Override
    public long seek(long offset, Origin origin) throws IOException {
        if (lentForOutput) {
            file.position(file.size());
            lentForOutput = offset == 0 && origin == Origin.CURRENT;
        }
        return seek(file, offset, origin);
    }

    @Override
    public void truncate(long length) throws IOException {
        if (!writable) {
            throw Errno.EINVAL.exception();
        }
        long position = file.position();
        if (length > file.size()) {
            file.write(ByteBuffer.allocate(1), length - 1);
        }
        file.truncate(length).position(position);
    }

    @Override
    public boolean isPlainFile() {
        return stream == null;
    }

    @Override
    public long remaining() throws IOException {
        return stream == null ? file.size() - file.position() : 0;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    @Override
    public @Nullable Redirect redirect(int standardStream) throws IOException {
        if (!Files.exists(path) || (standardStream == 0 && stream == null && file.position() > 0)) {
            return null;
        }
        lentForOutput |= standardStream > 0 && stream == null;
        return standardStream == 0 ? Redirect.from(path.toFile()) : Redirect.appendTo(path.toFile());
    }

    @Override
    public Driver lend(int direction) {
        return this;
    }
}
