package dev.stackmark.reports;

/** The forms that every report comes in. */
public enum Format {
    /** Aligned columns. */
    TEXT,
    /** GitHub's Markdown, cut to fit a pull-request comment. */
    MARKDOWN,
    /** The report's main table. */
    CSV,
    /** Every note and table. */
    JSON,
    /** One page that needs no other file. */
    HTML
}
