package dev.stackmark.reports;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.threads.Watched;
import dev.stackmark.reports.internal.watch.WatchPage;
import java.nio.file.Path;

/** The report on a watched program: its pools of threads, their deepest stacks, and the size to give them. */
public final class WatchReport {
    private final Path directory;
    private final WatchPage page;

    private WatchReport(Path directory) {
        this.directory = directory;
        page = new WatchPage(Watched.read(directory));
    }

    /** Reads the records that {@code watch} wrote into a directory. */
    public static WatchReport read(Path directory) {
        return new WatchReport(directory);
    }

    /** What fits a terminal or a build's log. */
    public Report summary() {
        return new Report(page.brief());
    }

    /** Writes the whole report beside the records, and returns its path. */
    public Path writePage() {
        Path index = directory.resolve("index.html");
        AtomicFile.write(index, out -> new Report(page.whole()).write(Format.HTML, out));
        return index;
    }
}
