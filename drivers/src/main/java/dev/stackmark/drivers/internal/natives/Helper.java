package dev.stackmark.drivers.internal.natives;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.internal.Fingerprint;
import dev.stackmark.drivers.internal.process.Tool;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs in C that Stackmark carries as source, and compiles with the user's compiler when they are needed. */
public enum Helper {
    TRACER(
            "tracer",
            "-O1",
            "tracer.h bounds.c discards.c events.c main.c marks.c report.c sampler.c snapshot.c threads.c tracee.c"),
    HOOKS("hooks", "-O2 -shared -fPIC -pthread", "hooks.c");

    private final String directory;
    private final String flags;
    private final String files;

    Helper(String directory, String flags, String files) {
        this.directory = directory;
        this.flags = flags;
        this.files = files;
    }

    /**
     * The compiled helper. It is kept in the user's cache, or where that cannot be written in the scratch directory.
     *
     * @throws RunFailedException with a clause that says why there is none
     */
    public Path compiled(Path scratch) {
        Path compiler = Stream.of("cc", "gcc", "clang")
                .flatMap(name -> Programs.find(name).stream())
                .findFirst()
                .orElseThrow(() -> new RunFailedException("there is no C compiler (cc) on the PATH"));
        try {
            var key = new Fingerprint().add(flags).add(compiler.toRealPath() + " " + Files.size(compiler));
            for (String file : files()) {
                key.add(source(file));
            }
            Path program = cache().orElse(scratch.toAbsolutePath())
                    .resolve(directory + "-" + key.hex().substring(0, 16));
            if (!Files.exists(program)) {
                compile(compiler, program);
            }
            return program;
        } catch (IOException e) {
            throw RunFailedException.cannot("compile the " + directory, e);
        }
    }

    /** The text of one of its files. */
    public String source(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(Helper.class.getResourceAsStream(directory + "/" + file), file)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private List<String> files() {
        return List.of(files.split(" "));
    }

    /** Another Stackmark may be doing the same, so the program appears whole or not at all. */
    private void compile(Path compiler, Path program) throws IOException {
        Path build = Files.createTempDirectory(Files.createDirectories(program.resolveSibling("")), "build");
        try {
            Path output = build.resolve(directory);
            List<String> command = new ArrayList<>(List.of(compiler.toString(), "-std=gnu11", "-o", output.toString()));
            command.addAll(List.of(flags.split(" ")));
            for (String file : files()) {
                Path copy = Files.writeString(build.resolve(file), source(file));
                if (file.endsWith(".c")) {
                    command.add(copy.toString());
                }
            }
            Tool run = Tool.run(command);
            if (!run.succeeded()) {
                throw new RunFailedException(compiler + " cannot compile the " + directory + ": "
                        + run.complaint().replace(build + "/", ""));
            }
            Files.move(output, program, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileTrees.delete(build);
        }
    }

    private static Optional<Path> cache() {
        Path root = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", ""));
        Path cache =
                (root.isAbsolute() ? root : Path.of(System.getProperty("user.home"), ".cache")).resolve("stackmark");
        try {
            return cache.isAbsolute()
                    ? Optional.of(Files.createDirectories(cache)).filter(Files::isWritable)
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
