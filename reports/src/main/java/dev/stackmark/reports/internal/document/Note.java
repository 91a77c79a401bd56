package dev.stackmark.reports.internal.document;

/** A paragraph. */
public record Note(String text, Tone tone) implements Block {

    public static Note of(String text) {
        return new Note(text, Tone.PLAIN);
    }
}
