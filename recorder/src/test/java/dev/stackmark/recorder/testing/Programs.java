package dev.stackmark.recorder.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.recorder.log.FrameRow;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.csv.CSVFormat;

/** Compiles the sample programs, and reads the logs that they leave. */
public final class Programs {
    private static final CSVFormat LOG = CSVFormat.RFC4180.builder().setHeader().get();

    private Programs() {}

    public static Path source(String name) {
        return Path.of("src/test/resources/programs", name + ".java").toAbsolutePath();
    }

    /** Compiles {@code source} into {@code classes}, which it returns. */
    public static Path compile(Path source, Path classes, String... options) {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classPath(), "-d", classes.toString()));
        arguments.addAll(List.of(options));
        arguments.add(source.toString());
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return classes;
    }

    /** A class path of {@code entries} and the recorder. */
    public static String classPath(Path... entries) {
        return Stream.concat(Stream.of(entries), RecorderJar.classPath().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    public static FrameLog readLog(Path log) throws IOException {
        return new FrameLog(readRows(log), readRows(FrameLog.deepestFile(log)));
    }

    private static List<FrameRow> readRows(Path file) throws IOException {
        try (Reader reader = Files.newBufferedReader(file)) {
            return LOG.parse(reader).stream()
                    .map(row -> new FrameRow(
                            row.get("function"),
                            row.get("file"),
                            Integer.parseInt(row.get("line")),
                            row.get("caller"),
                            Long.parseLong(row.get("bytes"))))
                    .toList();
        }
    }
}
