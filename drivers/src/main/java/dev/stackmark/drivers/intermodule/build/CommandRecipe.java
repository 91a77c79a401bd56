package dev.stackmark.drivers.intermodule.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.text.Settings;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Builds a user's own program with the shell command under {@code build}, if there is one. */
final class CommandRecipe implements Recipe {
    private static final int LOG_TAIL_BYTES = 2000;
    private static final Duration NO_LIMIT = Duration.ofMillis(Long.MAX_VALUE);

    private final Variant variant;
    private final Settings settings;
    private final String command;
    private final List<Path> artifacts;

    CommandRecipe(Variant variant) {
        this.variant = variant;
        this.settings = variant.config().settings();
        this.command = settings.text("build", "");
        this.artifacts = settings.words("artifacts").stream()
                .map(variant.installDir()::resolve)
                .toList();
        settings.find("sources").ifPresent(sources -> {
            if (!Files.isDirectory(variant.sourceDir())) {
                throw sources.error(
                        "is not a directory in " + variant.workspace().src());
            }
        });
    }

    @Override
    public Optional<String> fingerprint() throws IOException {
        if (settings.find("sources").isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Fingerprint()
                .add(command)
                .add(settings.text("flags", ""))
                .add(settings.text("artifacts", ""))
                .add(FileTrees.files(variant.sourceDir()))
                .hex());
    }

    @Override
    public boolean isInstalled() {
        return artifacts.stream().allMatch(Files::isRegularFile);
    }

    @Override
    public List<Path> artifacts() {
        return artifacts;
    }

    @Override
    public void build() throws IOException {
        Files.createDirectories(variant.installDir());
        if (command.isEmpty()) {
            return;
        }
        Path log = Files.createDirectories(variant.dataDir()).resolve("build.log");
        Files.deleteIfExists(variant.installDir().resolve(Recipe.STAMP)); // A failed command may leave half a build.
        int status = run(log);
        if (status != 0) {
            throw new RunFailedException(
                    "the build command exited with status " + status + "; " + log + " ends with:\n" + tail(log));
        }
    }

    private int run(Path log) throws IOException {
        var shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        "exec >\"$1\" 2>&1; exec sh -c \"$2\"",
                        "sh",
                        log.toAbsolutePath().toString(),
                        command)
                .directory(variant.buildDir().toFile());
        shell.environment().put("SOURCES", variant.sourceDir().toString());
        shell.environment().put("INSTALL", variant.installDir().toString());
        shell.environment().put("FLAGS", settings.text("flags", ""));
        try (ProcessGroup build = ProcessGroup.start(shell, line -> {})) {
            return build.awaitExit(NO_LIMIT).orElseThrow();
        }
    }

    private static String tail(Path log) throws IOException {
        try (InputStream in = Files.newInputStream(log)) {
            in.skipNBytes(Math.max(0, Files.size(log) - LOG_TAIL_BYTES));
            return new String(in.readAllBytes(), UTF_8).strip();
        }
    }
}
