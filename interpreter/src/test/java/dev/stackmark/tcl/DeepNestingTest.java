package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled interpreter has every stack reduction, so no depth of nesting may overflow a small thread. */
class DeepNestingTest {
    private static final String PRELUDE = """
            interp recursionlimit {} 1000000
            set depth 100000
            proc down {n args} { if {$n > 0} { incr n -1; eval $::step }; return $n }
            """;

    @Test
    void everyShapeOfTheBundledSuiteNests100000Deep(@TempDir Path scratch) throws Exception {
        String outcomes = evalOnSmallThread("""
                package require tcltest
                tcltest::configure -skip runaway-* -verbose {} -tmpdir {%s}
                proc tcltest::cleanupTests {} {}
                set depths $depth
                source src/test/tcl/nesting.test
                list $tcltest::numTests(Passed) $tcltest::numTests(Failed)
                """.formatted(scratch));

        assertThat(outcomes).matches("[3-9]\\d 0");
    }

    @Test
    void coroutinesStartEachOther() throws Exception {
        assertThat(evalOnSmallThread("set step {coroutine c$n down $n}; down $depth"))
                .isEqualTo("99999");
    }

    /** The bundled suite lacks this shape: when a sweep makes a handler overflow, the vwait around it never ends. */
    @Test
    void eventHandlersWaitForEachOther() throws Exception {
        String step = "after idle [list down $n]\\;[list set ::done($n) 1]; vwait ::done($n)";

        assertThat(evalOnSmallThread("set step {" + step + "}; down $depth")).isEqualTo("99999");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eval [string repeat \\[ 2000000]         | script is nested too deeply
            expr [string repeat ( 2000000]          | expression is nested too deeply
            regexp [string repeat ( 2000000]a[string repeat ) 2000000] a | couldn't compile regular expression pattern
            proc forever {} forever; interp recursionlimit {} $depth; forever | too many nested evaluations
            """)
    void pastItsLimitNestingIsAnError(String script, String message) throws Exception {
        assertThat(evalOnSmallThread("catch {" + script + "} message; set message"))
                .startsWith(message);
    }

    static String evalOnSmallThread(String script) throws Exception {
        FutureTask<String> evaluation = new FutureTask<>(() -> {
            try (Interpreter tcl = Interpreter.create()) {
                String result = tcl.eval(PRELUDE + script).toString();
                assertThat(tcl.stackOverflows()).isZero();
                return result;
            }
        });
        new Thread(null, evaluation, "small", 256 * 1024).start();
        return evaluation.get();
    }
}
