package dev.stackmark.maven.internal;

import dev.stackmark.drivers.Progress;
import dev.stackmark.recorder.Task;
import dev.stackmark.reports.Format;
import dev.stackmark.reports.Report;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;

/** Shows progress and reports in Maven's log. */
record BuildLog(Log log) implements Progress {
    @Override
    public Task start(String label, long steps) {
        return new Task() {
            private final AtomicLong finished = new AtomicLong();

            @Override
            public void advance(long done, String detail) {
                if (done > 0) {
                    log.info(label + " " + finished.addAndGet(done) + "/" + steps + ": " + detail);
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void note(String line) {
        log.info(line);
    }

    @Override
    public void warn(String line) {
        log.warn(line);
    }

    void show(Report report) {
        lines(report).forEach(log::info);
    }

    void showAsError(Report report) {
        lines(report).forEach(log::error);
    }

    private static Stream<String> lines(Report report) {
        var text = new StringWriter();
        try {
            report.write(Format.TEXT, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().lines();
    }
}
