package dev.stackmark.tk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stackmark.tcl.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** An X server for one class of tests, and the programs that they run on it. Without Xvfb the tests are skipped. */
final class VirtualScreen implements BeforeEachCallback, AfterAllCallback {
    static final Path SCRIPTS = Path.of("src", "test", "tcl").toAbsolutePath();

    private Process server;
    private String display;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        require("Xvfb");
        if (server == null) {
            server = new ProcessBuilder(
                            "Xvfb -displayfd 1 -screen 0 1280x1024x24 -nolisten tcp -noreset".split(" ", -1))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            display = ":" + server.inputReader().readLine();
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (server != null) {
            server.destroy();
        }
    }

    static void require(String program) {
        boolean found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
        if (!found) {
            System.err.println("A test of Tk is skipped: " + program + " is not installed");
        }
        assumeTrue(found, program + " is not installed");
    }

    /** The command line of a class's main method, with this module on the class path. */
    static List<String> java(Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        List.of(arguments).forEach(argument -> command.add(argument.toString()));
        return command;
    }

    static List<String> shell(Object... arguments) {
        return java(Shell.class, arguments);
    }

    /** All that the command prints. It must succeed. */
    String run(List<String> command) throws IOException, InterruptedException {
        return run(command, display, "");
    }

    String run(List<String> command, String input) throws IOException, InterruptedException {
        return run(command, display, input);
    }

    /** An empty display stands for none. */
    static String run(List<String> command, String display, String input) throws IOException, InterruptedException {
        Path output = Files.createTempFile("tk", ".out");
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().compute("DISPLAY", (name, old) -> display.isEmpty() ? null : display);
        Process process = builder.start();
        try {
            process.getOutputStream().write(input.getBytes(UTF_8));
            process.getOutputStream().close();
            boolean ended = process.waitFor(3, TimeUnit.MINUTES);
            String printed = Files.readString(output);
            assertThat(ended && process.exitValue() == 0)
                    .as("it ends well, having printed:%n%s", printed)
                    .isTrue();
            return printed;
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }
}
