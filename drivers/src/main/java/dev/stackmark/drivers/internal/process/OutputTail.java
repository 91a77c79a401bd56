package dev.stackmark.drivers.internal.process;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** The last lines of a process's output that are not blank, however much it writes. */
public final class OutputTail implements Consumer<String> {
    private static final int LINES = 30;

    private final Deque<String> lines = new ArrayDeque<>();

    @Override
    public synchronized void accept(String line) {
        if (!line.isBlank()) {
            if (lines.size() == LINES) {
                lines.removeFirst();
            }
            lines.addLast(line.strip());
        }
    }

    public synchronized List<String> lines() {
        return List.copyOf(lines);
    }
}
