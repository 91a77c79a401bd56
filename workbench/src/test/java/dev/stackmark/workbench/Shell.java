package dev.stackmark.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs shell scripts, as a user at a prompt would. */
final class Shell {
    private Shell() {}

    /** The script goes through a file, so that its accents arrive whatever the locale of this JVM is. */
    static Cli run(Path directory, String script) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile(directory, "script", ".sh"), script);
        Path err = Files.createTempFile(directory, "stderr", ".txt");
        var builder = new ProcessBuilder("sh", file.toString())
                .directory(directory.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("CHECKOUT", Path.of("..").toAbsolutePath().toString());
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), out, Files.readString(err));
    }
}
