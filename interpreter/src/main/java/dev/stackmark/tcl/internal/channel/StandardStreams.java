package dev.stackmark.tcl.internal.channel;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * What lies under {@code stdin}, {@code stdout} and {@code stderr}. To redirect those, provide this service to a root
 * interpreter before it first uses a channel. Otherwise they are {@link System}'s streams as they are at that time.
 *
 * @param ofProcess whether these are the process's own, which child processes inherit and {@code close} really closes
 */
public record StandardStreams(InputStream in, OutputStream out, OutputStream err, boolean ofProcess) {
    public static StandardStreams process() {
        return new StandardStreams(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                true);
    }
}
