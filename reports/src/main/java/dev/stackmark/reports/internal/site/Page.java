package dev.stackmark.reports.internal.site;

import dev.stackmark.reports.internal.document.Link;

/** The pages that a site may have, in the order of its menu. */
enum Page {
    OVERVIEW("Overview", "index.html"),
    DEEPEST("Deepest", "deepest.html"),
    CHANGES("Changes", "changes.html"),
    TESTS("All tests", "tests.html"),
    UNMEASURED("Not measured", "unmeasured.html"),
    FRAMES("Frames", "frames.html"),
    SIZE("Size", "size.html"),
    SPEED("Speed", "speed.html");

    private final String label;
    private final String file;

    Page(String label, String file) {
        this.label = label;
        this.file = file;
    }

    String file() {
        return file;
    }

    Link link() {
        return link(label);
    }

    Link link(String text) {
        return new Link(text, file);
    }
}
