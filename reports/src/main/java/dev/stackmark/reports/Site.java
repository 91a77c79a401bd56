package dev.stackmark.reports;

import dev.stackmark.drivers.Progress;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.reports.internal.site.Pages;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** All reports on a workspace or on result directories, as linked pages that open from disk. */
public final class Site {

    private final Pages pages;

    private Site(Pages pages) {
        this.pages = pages;
    }

    /** A site whose gains and losses are those of each variant against the one before it. */
    public static Site of(Path workspace) {
        return new Site(new Pages(new Workspace(workspace), Optional.empty()));
    }

    /** A site whose gains and losses are against an earlier copy of the workspace's {@code data} directory. */
    public static Site of(Path workspace, Path earlierData) {
        return new Site(new Pages(new Workspace(workspace), Optional.of(earlierData)));
    }

    /** A site on usage files or their directories, each set against the one before it. */
    public static Site ofResults(List<Path> results) {
        return new Site(new Pages(results, Optional.empty()));
    }

    /** A site on usage files or their directories, each set against a baseline. */
    public static Site ofResults(List<Path> results, Path baseline) {
        return new Site(new Pages(results, Optional.of(baseline)));
    }

    /** The content of the first page, for the formats that have no pages. */
    public Report overview() {
        return new Report(pages.overview());
    }

    /** Writes the pages into a directory, and returns the path of the first. */
    public Path write(Path directory, Progress progress) {
        return pages.write(directory, progress);
    }
}
