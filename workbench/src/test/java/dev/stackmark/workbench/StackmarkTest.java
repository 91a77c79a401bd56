package dev.stackmark.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stackmark.records.intermodule.text.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class StackmarkTest {
    @TempDir
    Path work;

    static Stream<String> commands() {
        return namesBelow(new CommandLine(Stackmark.class));
    }

    private static Stream<String> namesBelow(CommandLine parent) {
        return parent.getSubcommands().values().stream()
                .flatMap(command -> Stream.concat(
                        Stream.of(command.getCommandSpec().qualifiedName().replaceFirst("stackmark ", "")),
                        namesBelow(command)));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithAnExampleAndIsInTheManual(String command) throws IOException {
        Cli help = Cli.run((Object[]) (command + " --help").split(" "));
        assertThat(help.status()).isZero();
        assertThat(help.out()).containsPattern("(?s)Examples?:.*stackmark ");
        assertThat(Files.readString(Path.of("../docs/commands.md"))).contains("`" + command);
    }

    @ParameterizedTest
    @CsvSource({
        "drive.compile, compile",
        "drive.stacktest, sweep",
        "stacktest.config, sweep",
        "stacktest.series, series",
        "report-gen.static-lib-size, report size",
        "report-gen.stack-usage.avg, report average",
        "report-gen.stack-usage, report frames",
        "stack.compare, compare",
        "get.config, config",
        "instrument.c-file.dryrun, instrument",
        "instrument.postcheck.config, instrument"
    })
    void theNamesOf2002Work(String legacy, String command) {
        assertThat(Cli.run(legacy, "--help").out()).startsWith("Usage: stackmark " + command + " ");
    }

    @Test
    void initOverwritesNothing() throws IOException {
        assertThat(Cli.run("init", "--work", work).status()).isZero();
        Path config = work.resolve("build/stack-zero/cdrive.cfg");
        assertThat(Cli.run("config", config).out()).isEqualTo("-O -DTCL_NRE\n");

        Path source = work.resolve("src/tcl/java/dev/stackmark/tcl/package-info.java");
        Files.writeString(source, "// mine");
        Files.writeString(config, "flags = -DTCL_NRE_EVAL");
        Files.delete(config.resolveSibling("STACK"));
        assertThat(Cli.run("init", "--size-study", "--work", work).status()).isZero();

        assertThat(source).hasContent("// mine");
        assertThat(config.resolveSibling("STACK")).doesNotExist();
        assertThat(Cli.run("config", "--implied", config).out()).isEqualTo("-DTCL_NRE -DTCL_NRE_EVAL\n");
        assertThat(Cli.run("config", "no-sockets", "--work", work).out()).isEqualTo("-O -DTCL_NO_SOCKETS\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "compile stack-al|unknown variant \"stack-al\"; did you mean stack-all?",
                "compil|unknown command \"compil\"; did you mean compile?",
                "compile --fast|Unknown option: '--fast'",
                "config missing.cfg|missing.cfg: no such file or directory",
                "bench stack-all --workload nope|workload \"nope\" is neither a file nor one of calls"
            })
    void badInputGivesOneLineAndStatus2(String commandLine, String message) {
        AtomicFile.writeString(work.resolve("build/stack-all/cdrive.cfg"), "flags = -O");
        Cli run = Cli.run(Stream.concat(Stream.of(commandLine.split(" ")), Stream.of("--work", work))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).startsWith("stackmark: " + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--work w compare a b|did you mean \"stackmark compare a b --work w\"?",
                "--work=w report site|did you mean \"stackmark report site --work=w\"?",
                "check --basline a b|did you mean --baseline?",
                "check --basline=a|did you mean --baseline?",
                "sweep /bin/sh|did you mean \"stackmark watch -- /bin/sh ARG...\"?",
                "sweep pom.xml|did you mean \"stackmark junit --maven ",
                "init mydir|did you mean \"stackmark init --work mydir\"?"
            })
    void aSlipGetsAHint(String commandLine, String hint) {
        Cli run = Cli.run((Object[]) commandLine.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(hint);
    }

    @Test
    void theManualListsEveryFlag() throws IOException {
        String manual = Files.readString(Path.of("../docs/flags.md"));
        assertThat(Cli.run("flags").out().lines().filter(line -> line.startsWith("  -")))
                .isNotEmpty()
                .allSatisfy(
                        line -> assertThat(manual).contains("`" + line.strip().split(" ", 2)[0] + "`"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"compile", "--size-study", "--work"})
    void completionKnowsCommandsAndOptions(String word) {
        assertThat(Cli.run("completion").out()).contains(word);
    }
}
