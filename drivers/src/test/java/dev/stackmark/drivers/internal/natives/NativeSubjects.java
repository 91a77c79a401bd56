package dev.stackmark.drivers.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.internal.process.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds {@code subject.c}, and skips tests for which a tool is missing. */
public final class NativeSubjects {
    /** What a level of its recursion takes. */
    public static final long LEVEL_BYTES = 1056;

    private static final Path SOURCE = Path.of("src/test/resources/dev/stackmark/drivers/internal/natives/subject.c");

    private NativeSubjects() {}

    public static void assumeInstalled(String program) {
        assumeTrue(Programs.find(program).isPresent(), program + " is not installed");
    }

    public static void assumeTraceable(Path scratch) {
        assumeInstalled("cc");
        assumeTrue(System.getProperty("os.arch").equals("amd64"), "tracing needs x86-64");
        try {
            var unused = Tracer.prepare(scratch);
        } catch (RunFailedException e) {
            assertThat(e).hasMessageContaining("ptrace");
            abort(e.getMessage());
        }
    }

    /** The compiler may have options. A directory keeps what was built in it. */
    public static String build(String compiler, Path directory) {
        List<String> command = new ArrayList<>(List.of(compiler.split(" ")));
        assumeInstalled(command.get(0));
        Path program = directory.resolve(compiler).resolve("subject");
        if (!Files.exists(program)) {
            assertThat(program.resolveSibling("").toFile().mkdirs()).isTrue();
            command.addAll(List.of(
                    "-g", "-O0", "-fno-stack-protector", "-pthread", "-o", program.toString(), SOURCE.toString()));
            Tool run = Tool.run(command);
            assertThat(run.succeeded()).as("%s", run.lines()).isTrue();
        }
        return program.toString();
    }
}
