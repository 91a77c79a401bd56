package dev.stackmark.tcl.internal.process;

import dev.stackmark.tcl.internal.channel.Driver;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A thread that carries bytes between a child process and a device that the child cannot use by itself. */
final class Pump extends Thread {
    private static final int CHUNK = 8192;

    private final Process process;
    private final int stream;
    private final Driver device;
    private final boolean ownsDevice;

    /** Starts to serve the child's standard stream 0, 1 or 2 from what {@code lender} lends. */
    static Pump start(Process process, int stream, Driver lender) throws IOException {
        Driver device = lender.lend(stream == 0 ? Driver.READ : Driver.WRITE);
        Pump pump = new Pump(process, stream, device, device != lender);
        pump.setDaemon(true);
        pump.start();
        return pump;
    }

    private Pump(Process process, int stream, Driver device, boolean ownsDevice) {
        super("tcl-pump");
        this.process = process;
        this.stream = stream;
        this.device = device;
        this.ownsDevice = ownsDevice;
    }

    boolean feedsChild() {
        return stream == 0;
    }

    /** Stops waiting for input that the child will never take. */
    void cancel() {
        if (ownsDevice) {
            interrupt();
        }
    }

    @Override
    public void run() {
        try {
            try {
                if (feedsChild()) {
                    feed(new byte[CHUNK]);
                } else {
                    drain(new byte[CHUNK]);
                }
            } finally {
                if (ownsDevice) {
                    device.abandon();
                }
            }
        } catch (IOException closed) {
            // One side has gone, and closing has told the other, just as with a real pipe.
        }
    }

    private void feed(byte[] chunk) throws IOException {
        try (OutputStream child = process.getOutputStream()) {
            for (int count = device.read(chunk, 0, CHUNK); count > 0; count = device.read(chunk, 0, CHUNK)) {
                child.write(chunk, 0, count);
                child.flush();
            }
        }
    }

    private void drain(byte[] chunk) throws IOException {
        try (InputStream child = stream == 1 ? process.getInputStream() : process.getErrorStream()) {
            for (int count = child.read(chunk); count > 0; count = child.read(chunk)) {
                for (int done = 0; done < count; ) {
                    done += device.write(chunk, done, count - done);
                }
            }
        }
    }
}
