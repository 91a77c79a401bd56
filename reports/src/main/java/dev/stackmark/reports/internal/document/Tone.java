package dev.stackmark.reports.internal.document;

/** Whether a statement is good news. Colour only repeats what the words say. */
public enum Tone {
    PLAIN,
    GOOD,
    WARNING,
    BAD
}
