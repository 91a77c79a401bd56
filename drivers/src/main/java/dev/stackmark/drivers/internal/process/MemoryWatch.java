package dev.stackmark.drivers.internal.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches the resident memory of this process's children, as Linux reports it. */
public final class MemoryWatch implements AutoCloseable {
    private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    private final AtomicLong largest = new AtomicLong();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    public MemoryWatch() {
        var unused = timer.scheduleWithFixedDelay(
                () -> ProcessHandle.current().children().forEach(this::look), 0, 250, TimeUnit.MILLISECONDS);
    }

    /** The most that one child has held so far; 0 on other systems. */
    public long largestChildBytes() {
        return largest.get();
    }

    private void look(ProcessHandle child) {
        try {
            Matcher mark = HIGH_WATER_MARK.matcher(Files.readString(Path.of("/proc/" + child.pid() + "/status")));
            if (mark.find()) {
                largest.accumulateAndGet(Long.parseLong(mark.group(1)) * 1024, Math::max);
            }
        } catch (IOException e) {
            // It has just ended, or this is not Linux.
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
