package dev.stackmark.drivers.intermodule.build;

import dev.stackmark.recorder.intermodule.CodeSource;
import dev.stackmark.records.intermodule.text.FileTrees;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The files that travel inside this module: the interpreter's sources and tests, and its start script. */
final class Bundled {
    private static final String SOURCES = "bundled-tcl";

    private Bundled() {}

    static byte[] read(String name) throws IOException {
        try (InputStream in = Bundled.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException(name + " is missing from this installation");
            }
            return in.readAllBytes();
        }
    }

    static void unpackSources(Path target) throws IOException {
        Path module = CodeSource.of(Bundled.class);
        if (Files.isDirectory(module)) {
            copy(module.resolve(SOURCES), target);
            return;
        }
        try (FileSystem jar = FileSystems.newFileSystem(module)) {
            copy(jar.getPath(SOURCES), target);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Map.Entry<String, Path> file : FileTrees.files(from).entrySet()) {
            Path copy = to.resolve(file.getKey());
            Files.createDirectories(copy.resolveSibling(""));
            Files.write(copy, Files.readAllBytes(file.getValue()));
        }
    }
}
