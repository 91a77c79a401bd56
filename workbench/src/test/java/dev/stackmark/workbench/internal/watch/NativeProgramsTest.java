package dev.stackmark.workbench.internal.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import dev.stackmark.workbench.Stackmark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs Stackmark as a process of its own, so that it can be given another PATH, or be killed. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
@Timeout(120)
class NativeProgramsTest {
    private static final Path SECTIONS =
            Path.of("../docs/examples/native/src/sections/sections.c").toAbsolutePath();

    @TempDir
    Path directory;

    private ProcessBuilder stackmark(String... args) {
        List<String> command = new ArrayList<>(List.of(
                VariantConfig.currentJava().toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Stackmark.class.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
    }

    private static String outputOf(ProcessBuilder command) throws IOException {
        return new String(command.start().getInputStream().readAllBytes(), UTF_8);
    }

    private ProcessBuilder withoutCompiler(String... args) {
        ProcessBuilder command = stackmark(args);
        command.environment().put("PATH", directory.toString());
        return command;
    }

    private void configure(String lines) {
        AtomicFile.writeString(directory.resolve("work/build/v/cdrive.cfg"), "kind = command\n" + lines + "\n");
    }

    @Test
    void aCrashUnderMuslLeadsToAProvedSize() throws Exception {
        assumeTrue(Programs.find("musl-gcc").isPresent(), "musl-gcc is not installed");
        assertThat(outputOf(new ProcessBuilder("musl-gcc", "-g", "-o", directory + "/sections", SECTIONS.toString())))
                .isEmpty();
        String report = outputOf(stackmark("watch", "--prove", "1", "--", "./sections", "50"));
        assumeFalse(report.contains("ptrace"), "ptrace is denied");
        assertThat(report)
                .contains(
                        "loader: 1 thread overflowed",
                        "50 sections",
                        "Stack size to use: -Wl,-z,stack-size=",
                        "Proved");
    }

    @Test
    void withoutACompilerWatchReadsFromOutsideAndSaysSo() throws Exception {
        assertThat(outputOf(withoutCompiler("watch", "--prove", "1", "--", "/bin/sleep", "2")))
                .contains("main went deepest", "there is no C compiler", "the proof failed");
    }

    @Test
    void withoutACompilerASweepUsesTheLimitAndSaysSo() throws Exception {
        configure("run = /bin/true");
        assertThat(outputOf(withoutCompiler("sweep", "v"))).contains("there is no C compiler");
        assertThat(directory.resolve("work/data/v/stack.info")).content().contains("ulimit -s");
    }

    @Test
    void aBuildEndsWhenStackmarkIsKilled() throws Exception {
        // timeout makes a process group of its own, as ninja does.
        configure("run = true\nbuild = timeout 100 sh -c 'echo $$ >pid.new; mv pid.new pid; exec sleep 100'; true");
        Path pid = directory.resolve("work/build/v/pid");
        Process sweep = stackmark("sweep", "v").start();
        while (sweep.isAlive() && !Files.exists(pid)) {
            Thread.sleep(20);
        }
        ProcessHandle build =
                ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();
        sweep.destroyForcibly();
        // One that nobody has reaped yet has no command any more.
        for (int tries = 0; tries < 1000 && build.info().command().isPresent(); tries++) {
            Thread.sleep(20);
        }
        assertThat(build.info().command()).isEmpty();
    }
}
