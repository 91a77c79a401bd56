package dev.stackmark.workbench.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.Messages;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Runs a workload in a process of its own and times it, start-up included. */
record ProcessTimer(Path scratch, Duration timeout) {
    /** What a process printed, and how long it took. */
    record Run(String output, double seconds) {}

    /** Throws {@link RunFailedException} when the subject cannot run the workload. */
    Run run(TimedShell subject, Workload workload) {
        Path out = scratch.resolve("stdout");
        Path err = scratch.resolve("stderr");
        var builder = new ProcessBuilder(
                        subject.executable().toString(), workload.script().toString())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        try {
            long start = System.nanoTime();
            int status = await(builder.start());
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != 0) {
                String reason = text(err).lines().findFirst().orElse("").replace(scratch + File.separator, "");
                throw new RunFailedException("exit status " + status + ", " + Messages.quote(reason));
            }
            return new Run(text(out), seconds);
        } catch (IOException e) {
            throw RunFailedException.cannot("run " + subject.executable(), e);
        }
    }

    private int await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(timeout.toSeconds(), TimeUnit.SECONDS)) {
                throw new RunFailedException("no end after " + timeout.toSeconds() + " s");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailedException("interrupted", e);
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
