package dev.stackmark.workbench.internal.record;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.workbench.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code record} and {@code instrument} on a small Java program. */
class RecordCommandsTest {
    private static final String PROGRAM = """
            package demo;
            public class Deep {
                static void f(int n) {
                    if (n > 0) f(n - 1);
                }
                static void leaky() {
                    dev.stackmark.recorder.StackRecorder.mark("leak");
                }
                public static void main(String[] args) {
                    f(20);
                    System.exit(Integer.parseInt(args[0]));
                }
            }
            """;

    @TempDir
    Path directory;

    private Path classes;
    private Path log;

    @BeforeEach
    void compile() throws IOException {
        classes = directory.resolve("classes");
        log = directory.resolve("new, odd/frames.log");
        Path source = Files.writeString(directory.resolve("Deep.java"), PROGRAM);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
                .isZero();
    }

    @Test
    void recordsAProgramForTheFramesReport() {
        Cli run = Cli.run("record", "--include", "demo.*", "-o", log, "--", "-cp", classes, "demo.Deep", 0);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(log).content().contains("demo.Deep.f(int),Deep.java,4,demo.Deep.f(int),");
        assertThat(Cli.run("report", "frames", log, "--format", "text").out()).contains("demo.Deep.f(int)");
    }

    @Test
    void aProgramThatFailsKeepsItsLog() {
        Cli run = Cli.run("record", "--include", "demo.*", "-o", log, "--", "-cp", classes, "demo.Deep", 5);

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("status 5");
        assertThat(log).content().hasLineCount(4);
    }

    @Test
    void warnsOfAPatternThatMatchesNothing() {
        Cli run = Cli.run("record", "--include", "dmeo.*", "-o", log, "--", "-cp", classes, "demo.Deep", 0);

        assertThat(run.err()).contains("nothing was recorded", "dmeo.*");
    }

    @Test
    void instrumentsOnce() {
        assertThat(Cli.run("instrument", "--dry-run", classes).out()).contains("demo.Deep.f(int)\n");
        assertThat(Cli.run("instrument", classes).out()).isEqualTo("marked 4 functions in 1 class\n");
        assertThat(Cli.run("instrument.c-file", classes).out()).isEqualTo("nothing to mark in 1 class\n");
    }

    @Test
    void checkNamesTheMethodAndLine() {
        Cli run = Cli.run("instrument", "--check", classes.resolve("demo/Deep.class"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEqualTo("Deep.java:8: demo.Deep.leaky(): returns without a pop of \"leak\"\n");
    }

    @ParameterizedTest
    @CsvSource({
        "instrument missing.jar, no such file",
        "instrument pom.xml, neither a class file nor a sound jar",
        "instrument --dry-run --check pom.xml, cannot be combined",
        "record baseline, give VARIANT SCRIPT",
        "record -o frames.log -- Main, needs both --include"
    })
    void badInputIsOneLine(String commandLine, String message) {
        Cli run = Cli.run((Object[]) commandLine.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(message);
    }
}
