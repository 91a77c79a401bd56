package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled tcltest package. Every suite that runs on it depends on its verdicts being right. */
class TcltestTest {
    private final Interpreter tcl = Interpreter.create();
    private final List<String> printed = new ArrayList<>();

    @BeforeEach
    void load() {
        tcl.define(
                "puts",
                (interpreter, words) -> printed.add(words.get(words.size() - 1).toString()));
        tcl.eval("set argv {-verbose ps}; package require tcltest 2.5; namespace import tcltest::*");
    }

    @AfterEach
    void close() {
        tcl.close();
    }

    private String output(String script) {
        tcl.eval(script);
        return String.join("\n", printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    {set x 1} 1                                                   | t PASSED
                    {set x 1} 01                                                  | Result should have been (exact
                    {unix && !knownBug} {return 1} 1                              | t PASSED
                    {unix knownBug} {} {}                                         | t SKIPPED: knownBug
                    {[llength {}]} {} {}                                          | t SKIPPED
                    {-body {set x a} -result [string index ab 0]}                 | t PASSED
                    -body {error x} -result x                                     | Return code should have been one of: 0 2
                    -body {error x} -returnCodes error -result x                  | t PASSED
                    -body {throw A x} -errorCode B -result x                      | Error code was: 'A'
                    -body {set x abc} -match glob -result a*                      | t PASSED
                    -body {set x abc} -match regexp -result ^b                    | (regexp matching)
                    -body {puts a; puts stderr b} -output a\\n -errorOutput b\\n  | t PASSED
                    -body {puts -nonewline a} -output b                           | Output should have been
                    -setup {error s} -body {set x 1} -result 1                    | Test setup failed
                    -cleanup {error c}                                            | Test cleanup failed
                    -body {tcltest::Skip why}                                     | t SKIPPED: why
                    """)
    void givesTheVerdict(String attributes, String verdict) {
        assertThat(output("test t {} " + attributes)).contains(verdict);
    }

    @Test
    void countsOutermostTestsAndHonoursSkipPatterns() {
        assertThat(
                        output(
                                "configure -skip b*; test a {} {test inner {} {} {}} {}; test b {} {} {}; test c {} {} x; cleanupTests"))
                .contains("Total\t3\tPassed\t1\tSkipped\t1\tFailed\t1");
    }

    @Test
    void scriptsRunInTheCallersFrame() {
        assertThat(output("apply {{x} {test t {} {list [info level] $x} {1 7}}} 7"))
                .contains("t PASSED");
    }

    @Test
    void cleaningUpRemovesTheFilesThatWereMade(@TempDir Path directory) {
        tcl.call("configure", "-tmpdir", directory.toString());
        tcl.eval("makeFile text f; makeDirectory d");
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("f", "d");
        tcl.eval("cleanupTests");
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void refusesAnUnknownAttribute() {
        assertThatThrownBy(() -> tcl.eval("test t {} -bdoy {}"))
                .hasMessageStartingWith("bad option \"-bdoy\": must be -body");
    }
}
