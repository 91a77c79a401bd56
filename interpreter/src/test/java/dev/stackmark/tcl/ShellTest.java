package dev.stackmark.tcl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The shell as a real process, whose output and errors share one pipe. */
@Timeout(120)
class ShellTest {
    private record Run(int status, String output) {}

    @TempDir
    Path home;

    @Test
    void givesAScriptItsArgumentsAndItsExitStatus() throws Exception {
        Files.writeString(home.resolve("s.tcl"), "puts -nonewline [list $argv0 $argc $argv $tcl_interactive]; exit 7");

        assertThat(run("", "s.tcl", "a b", "-c")).isEqualTo(new Run(7, "s.tcl 2 {{a b} -c} 0"));
    }

    @Test
    void printsTheTraceOfAnErrorAndStillFlushesFiles() throws Exception {
        Files.writeString(home.resolve("s.tcl"), "puts [open log w] kept\nerror oops");

        assertThat(run("", "s.tcl")).isEqualTo(new Run(1, """
                oops
                    while executing
                "error oops"
                    (file "s.tcl" line 2)
                """));
        assertThat(home.resolve("log")).hasContent("kept\n");
    }

    @Test
    void namesAScriptThatIsMissing() throws Exception {
        assertThat(run("", "none.tcl"))
                .isEqualTo(new Run(1, "couldn't read file \"none.tcl\": no such file or directory\n"));
    }

    @Test
    void readsAScriptInTheEncodingGiven() throws Exception {
        Files.writeString(home.resolve("s.tcl"), "puts [scan \u0080 %c]", ISO_8859_1);

        assertThat(run("", "-encoding", "cp1252", "s.tcl")).isEqualTo(new Run(0, "8364\n"));
    }

    @Test
    void goesOnAfterAnErrorInStandardInput() throws Exception {
        Files.writeString(home.resolve(".tclshrc"), "set greeting hello");

        assertThat(run("error oops\nputs [list $greeting \\\n [gets stdin]]\ndata\nset quiet 1\n"))
                .isEqualTo(new Run(0, "oops\nhello data\n"));
    }

    @Test
    void promptsAndShowsResultsWhenInteractive() throws Exception {
        String typed = """
                set tcl_interactive 1
                set tcl_prompt2 {puts -nonewline "> "}; list
                list {
                }
                set tcl_prompt1 {puts -nonewline "$ "}; history event 2
                """;

        assertThat(run(typed)).isEqualTo(new Run(0, "1\n% % > {\n}\n% list {\n}\n$ "));
    }

    @Test
    void keepsAFloodOfLinesInOrderWithOtherOutput() throws Exception {
        String script =
                "foreach then {{puts stderr x} {exec echo x >@ stdout} {puts x}} {time {puts o} 20000; eval $then}\n";

        assertThat(run(script)).isEqualTo(new Run(0, ("o\n".repeat(20_000) + "x\n").repeat(3)));
    }

    @Test
    void deliversTheEndOfAFloodWhileTheScriptIsBusy() throws Exception {
        Files.writeString(home.resolve("s.tcl"), "time {puts o} 20000; puts last; while 1 {}");
        Process shell = start("s.tcl");
        try (BufferedReader output = shell.inputReader(UTF_8)) {
            assertThat(output.lines().skip(20_000).findFirst()).contains("last");
        } finally {
            shell.destroyForcibly();
        }
    }

    private Run run(String input, String... args) throws IOException, InterruptedException {
        Process shell = start(args);
        try (OutputStream in = shell.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
        return new Run(shell.waitFor(), output);
    }

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Path.of("target", "classes").toAbsolutePath().toString(),
                Shell.class.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().put("HOME", home.toString());
        return builder.start();
    }
}
