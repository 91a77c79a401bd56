package dev.stackmark.reports.internal.document;

import java.util.List;

/** The few figures that a reader came for, shown large. */
public record Answers(List<Answer> answers) implements Block {

    /** One figure, what it is, a sentence about it, and the page that tells more. */
    public record Answer(String label, String value, String detail, Tone tone, String target) {}

    @Override
    public List<Block> plain() {
        return answers.stream()
                .<Block>map(it -> new Note(it.label() + ": " + it.value() + ". " + it.detail(), it.tone()))
                .toList();
    }
}
