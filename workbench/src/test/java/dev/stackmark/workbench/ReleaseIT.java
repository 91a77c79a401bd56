package dev.stackmark.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.stackmark.records.intermodule.text.FileTrees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the release archive as a new user would: unpacked under a name with a blank, in the C locale. */
class ReleaseIT {
    private static final String VERSION = System.getProperty("stackmark.version");

    @TempDir
    static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Cli unpack = Shell.run(home, """
                mkdir "my tools" && ln -s "my tools/bin/stackmark" stackmark &&
                tar -xzf "$CHECKOUT/workbench/target/stackmark-%s.tar.gz" -C "my tools" --strip-components=1
                """.formatted(VERSION));
        assertThat(unpack.status()).as(unpack.err()).isZero();
    }

    @Test
    void knowsItsVersion() throws Exception {
        assertThat(run("./stackmark --version")).isEqualTo("stackmark " + VERSION + "\n");
    }

    @Test
    void tclshTakesAccentsAndCanStartItself() throws Exception {
        assertThat(run("""
                echo 'puts [list $argv [exec [info nameofexecutable] << {puts child}]]' > é.tcl
                ./stackmark tclsh é.tcl ü; rm é.tcl
                """)).isEqualTo("ü child\n");
    }

    @Test
    void tclshLeavesTheCollectorToTheUser() throws Exception {
        assertThat(run("""
                echo 'puts one' | TCLSH_JAVA_OPTS=-XX:+UseSerialGC ./stackmark tclsh
                echo 'puts two' | JAVA_TOOL_OPTIONS=-XX:+UseG1GC ./stackmark tclsh 2>/dev/null
                """)).isEqualTo("one\ntwo\n");
    }

    @Test
    void buildsSweepsAndTimesAVariant() throws Exception {
        assertThat(run("""
                set -e
                trap 'rm -rf wörk' EXIT
                printf 'package require tcltest\\ntcltest::test one-1 {} {expr {1 + 1}} 2\\n' > one.test
                echo 'puts [expr {6 * 7}]' > answer.tcl
                ./stackmark init --work wörk
                ./stackmark sweep stack-zero --tests one.test --work wörk >&2
                wörk/install/stack-zero/bin/tclsh answer.tcl
                ./stackmark bench stack-zero --workload answer.tcl --runs 1 --warmups 0 --work wörk >&2
                cat wörk/data/stack-zero/stack.usage wörk/data/bench.csv
                """))
                .startsWith("42\n")
                .contains("one.test,one-1,ok,", "stack-zero,answer.tcl,process,", "stack-zero,answer.tcl,warm,");
    }

    @Test
    void outputThatCannotBeWrittenIsAFailureButAClosedPipeIsNot() throws Exception {
        assumeThat(Path.of("/dev/full")).exists();
        assertThat(run("""
                ./stackmark flags 2>&1 >/dev/full; echo $?
                ./stackmark flags -o /dev/full 2>/dev/null; echo $?
                { { ./stackmark flags; echo $? >&3; } | true; } 3>&1
                """)).matches("stackmark: cannot write the result: .*\n3\n3\n0\n");
    }

    @Test
    void framesAreTextOnATerminal() throws Exception {
        assumeThat(Shell.run(home, "script -qec true /dev/null").status()).isZero();
        Files.writeString(home.resolve("f.log"), "function,file,line,caller,bytes\na.f(),A.java,1,a.g(),96\n");
        assertThat(run("script -qec './stackmark report frames f.log' /dev/null"))
                .contains("Bytes per function")
                .doesNotContain("<table>");
        assertThat(run("./stackmark report frames f.log")).startsWith("<!DOCTYPE html>");
    }

    @Test
    void aFrameLogThatTheHeapCannotHoldIsRefusedByItsLimit() throws Exception {
        Files.write(
                home.resolve("big.log"),
                IntStream.range(-1, 50_000)
                        .mapToObj(i -> i < 0
                                ? "function,file,line,caller,bytes"
                                : "a.f" + i + "(),A.java,1,a.f" + i / 2 + "(),96")
                        .toList());
        assertThat(run("STACKMARK_OPTS=-Xmx32m ./stackmark report frames big.log 2>&1; echo $?"))
                .containsPattern("over the limit of [\\d,]+ rows")
                .endsWith("\n2\n");
    }

    @Test
    void namesTheLicenceOfEveryLibrary() throws Exception {
        String list = Files.readString(home.resolve("my tools/licenses/README.md"));
        assertThat(FileTrees.files(home.resolve("my tools/lib")).keySet())
                .map(jar -> jar.replaceFirst("-\\d.*", ""))
                .filteredOn(library -> !library.startsWith("stackmark"))
                .isNotEmpty()
                .allSatisfy(library -> assertThat(list).contains("`" + library + "`"));
    }

    private static String run(String script) throws Exception {
        Cli run = Shell.run(home, "export LC_ALL=C\n" + script);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }
}
