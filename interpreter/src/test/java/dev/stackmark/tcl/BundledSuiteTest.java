package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each file of the bundled suite in our shell, and in tclsh 8.6 to check what the tests expect. */
class BundledSuiteTest {
    private static final Path SUITE = Path.of("src", "test", "tcl").toAbsolutePath();

    @TempDir
    Path scratch;

    static List<Named<Path>> files() throws IOException {
        try (Stream<Path> files = Files.list(SUITE)) {
            return files.filter(file -> file.toString().endsWith(".test"))
                    .sorted()
                    .map(file -> Named.of(file.getFileName().toString(), file))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void passesHere(Path file) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = Path.of("target", "classes").toAbsolutePath().toString();

        String output =
                run(file, java, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", classes, Shell.class.getName());

        assertThat(output).containsPattern("Passed\t[1-9]\\d*\tSkipped\t\\d+\tFailed\t0\n");
    }

    @ParameterizedTest
    @MethodSource("files")
    void passesOnTclsh(Path file) throws Exception {
        assumeTrue(hasTclsh(), "tclsh8.6 is not installed");

        assertThat(run(file, "tclsh8.6")).contains("\tFailed\t0\n");
    }

    private static boolean hasTclsh() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "tclsh8.6")));
    }

    private String run(Path file, String... shell) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(shell));
        command.add(file.toString());
        Path output = scratch.resolve("output");
        Process process = new ProcessBuilder(command)
                .directory(Files.createDirectory(scratch.resolve("work")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", file).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output, StandardCharsets.ISO_8859_1);
    }
}
