package dev.stackmark.workbench.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.drivers.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConsoleProgressTest {
    private static final String ESCAPE = "\u001b";

    @Test
    void offATerminalItPrintsAFewPlainLines() {
        assertThat(shown(Terminal.of(-1, Map.of()), false))
                .hasLineCount(11)
                .contains("sweep: 100/1000 proc.test", "sweep: 1000/1000")
                .doesNotContain("\r", ESCAPE);
    }

    @Test
    void onATerminalItRedrawsOneLineThatFits() {
        String shown = shown(Terminal.of(40, Map.of()), false);
        assertThat(shown).contains("\rsweep [############------------]", ESCAPE).endsWith(" \r");
        assertThat(shown.split("[\r\n]")).allMatch(line -> line.length() < 40);
    }

    @Test
    void noColorLeavesTheBarAndDropsTheColour() {
        assertThat(shown(Terminal.of(80, Map.of("NO_COLOR", "1")), false))
                .contains("[###")
                .doesNotContain(ESCAPE);
    }

    @Test
    void quietLeavesOnlyWarnings() {
        assertThat(shown(Terminal.of(-1, Map.of()), true)).isEqualToIgnoringNewLines("warning: look");
    }

    private static String shown(Terminal terminal, boolean quiet) {
        var text = new StringWriter();
        Progress progress = new ConsoleProgress(new PrintWriter(text), terminal, quiet);
        try (Progress.Task task = progress.start("sweep", 1000)) {
            progress.warn("look");
            for (int i = 0; i < 1000; i++) {
                task.advance(1, "proc.test");
            }
        }
        return text.toString();
    }
}
