package dev.stackmark.reports.internal.document;

/** The title of the blocks that follow. */
public record Heading(String text) implements Block {}
