package dev.stackmark.workbench.internal.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.workbench.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class RecordNativeTest {
    private static final String SOURCE = """
            #include <setjmp.h>
            static jmp_buf back;
            static int leaf(int n) { volatile char b[300]; b[0] = n; return b[0]; }
            static int down(int n) { volatile char b[1000]; b[0] = leaf(n); return n ? down(n - 1) + b[0] : 0; }
            static void inner(void) { longjmp(back, 1); }
            static void outer(void) { inner(); }
            static int large(void) { volatile char b[2000]; return b[0] = 0; }
            int main(int argc, char **argv) {
                if (!setjmp(back)) outer();
                large();
                down(argc > 1 ? -1 : 5);
                return 0;
            }
            """;

    @TempDir
    Path directory;

    private Path log;
    private Path program;

    @BeforeEach
    void writeSource() throws Exception {
        assumeTrue(Programs.find("addr2line").isPresent(), "the binutils are not installed");
        Files.writeString(directory.resolve("p.c"), SOURCE);
        log = directory.resolve("frames.log");
        program = directory.resolve("p");
    }

    private void compile(String command) throws Exception {
        String compiler = command.substring(0, command.indexOf(' '));
        assumeTrue(Programs.find(compiler).isPresent(), compiler + " is not installed");
        Process run = new ProcessBuilder("sh", "-c", command + " -g -o p p.c")
                .directory(directory.toFile())
                .inheritIO()
                .start();
        assertThat(run.waitFor()).isZero();
    }

    private List<String> calls(Path file) throws Exception {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.replaceAll(",p.c,\\d+,(\\w*),\\d+", "<$1"))
                .toList();
    }

    @Test
    void framesAgreeWithTheCompiler() throws Exception {
        compile("gcc -O0 -finstrument-functions -fstack-usage");
        assertThat(Cli.run("record", "-o", log, "--", program).status()).isZero();
        Path usage = directory.resolve(Files.exists(directory.resolve("p.su")) ? "p.su" : "p-p.su");
        List<String> rows = Files.readAllLines(log);
        assertThat(Files.readAllLines(usage))
                .filteredOn(line -> !line.contains(":main"))
                .hasSize(5)
                .allSatisfy(line -> {
                    String[] fields = line.split("[:\t]", -1);
                    assertThat(rows)
                            .filteredOn(row -> row.startsWith(fields[3] + ",p.c," + fields[1] + ","))
                            .isNotEmpty()
                            .allSatisfy(row -> assertThat(Long.parseLong(row.replaceAll(".*,", "")))
                                    .isCloseTo(Long.parseLong(fields[4]), within(16L)));
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcc -O0", "gcc -O2 -fno-inline", "gcc -static hooks.c", "musl-gcc hooks.c"})
    void callersAreRightEvenAfterLongjmp(String compiler) throws Exception {
        assertThat(Cli.run("record", "--hooks", directory.resolve("hooks.c")).status())
                .isZero();
        compile(compiler + " -finstrument-functions");
        assertThat(Cli.run("record", "-o", log, "--", program).status()).isZero();
        assertThat(calls(log))
                .containsExactly(
                        "main<", "outer<main", "inner<outer", "large<main", "down<main", "leaf<down", "down<down");
        assertThat(calls(directory.resolve("frames.log.deepest")))
                .hasSize(8)
                .startsWith("main<", "down<main")
                .endsWith("leaf<down");
    }

    @Test
    void anOverflowLeavesItsStackAndReportsShowWhatGrew() throws Exception {
        compile("gcc -finstrument-functions");
        Cli crash = Cli.run(
                "record", "-o", log, "--", "sh", "-c", "ulimit -c 0; ulimit -s 512; exec \"$0\" forever", program);
        assertThat(crash.status()).isEqualTo(3);
        assertThat(calls(directory.resolve("frames.log.deepest"))).hasSizeGreaterThan(400);
        Files.writeString(directory.resolve("p.c"), SOURCE.replace("b[300]", "b[3000]"));
        compile("gcc -finstrument-functions");
        Path grown = directory.resolve("grown.log");
        assertThat(Cli.run("record", "-o", grown, "--", program).status()).isZero();
        assertThat(Cli.run("report", "frames", log, grown, "--format", "text").out())
                .containsPattern("leaf.*\\+2,?[67]\\d\\d");
    }

    @Test
    void aProgramWithoutHooksIsExplainedAndNothingIsLost() throws Exception {
        compile("gcc -O0");
        Files.writeString(log, "earlier");
        Cli run = Cli.run("record", "-o", log, "--", program);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("-finstrument-functions");
        assertThat(log).hasContent("earlier");
        assertThat(Cli.run("record", "-o", program, "--", program).err()).contains("be overwritten");
    }
}
