package dev.stackmark.tk;

import static dev.stackmark.tk.VirtualScreen.SCRIPTS;
import static dev.stackmark.tk.VirtualScreen.shell;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs scripts with real windows, on an X server of its own. */
class TkTest {
    private static final String ALL_PASSED = "Passed\t[1-9]\\d*\tSkipped\t0\tFailed\t0\n";

    @RegisterExtension
    static final VirtualScreen SCREEN = new VirtualScreen();

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"options", "database", "geometry", "bindings", "entry", "images"})
    void agreesWithWish(String topic) throws Exception {
        VirtualScreen.require("wish8.6");
        String driver = SCRIPTS.resolve("transcript.tcl").toString();
        String cases = SCRIPTS.resolve("differential/" + topic + ".tcl").toString();

        String expected = SCREEN.run(List.of("wish8.6", driver, cases));

        assertThat(expected).endsWith("the end\n");
        assertThat(SCREEN.run(shell(driver, cases)).lines())
                .containsExactlyElementsOf(expected.lines().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tko.test", "safetk.test"})
    void passes(String file) throws Exception {
        assertThat(SCREEN.run(shell(SCRIPTS.resolve(file))))
                .containsPattern(ALL_PASSED)
                .doesNotContain("Exception");
    }

    @Test
    void answersTheRealMouseAndKeyboard() throws Exception {
        List<String> command =
                VirtualScreen.java(RobotShell.class, SCRIPTS.resolve("pointing.test"), "target/screenshot.png");

        assertThat(SCREEN.run(command)).containsPattern(ALL_PASSED);
    }

    @Test
    void theShellWaitsUntilTheMainWindowIsGone() throws Exception {
        Path script = Files.writeString(scratch.resolve("app.tcl"), """
                package require Tk
                puts "[winfo name .] $argv"
                after 200 {puts later; destroy .; catch {winfo exists .} message; puts $message}
                puts end""");

        assertThat(SCREEN.run(shell(script, "one", "-name", "demo", "two")).lines())
                .containsExactly(
                        "demo one two",
                        "end",
                        "later",
                        "can't invoke \"winfo\" command: application has been destroyed");
    }

    @Test
    void theShellHandlesEventsWhenItReadsStandardInput() throws Exception {
        assertThat(SCREEN.run(shell(), "package require Tk\nafter 200 {puts later; exit}\nputs read\n"))
                .isEqualTo("read\nlater\n");
    }

    @Test
    void theExampleInTheManualRuns() throws Exception {
        String page = Files.readString(Path.of("..", "..", "docs", "tk.md"));
        int start = page.indexOf("```tcl\n") + "```tcl\n".length();
        String example = page.substring(start, page.indexOf("```", start));

        assertThat(SCREEN.run(shell(), example + "$child eval .more invoke; puts [.meter cget -level]; exit\n"))
                .isEqualTo("4\n");
    }
}
