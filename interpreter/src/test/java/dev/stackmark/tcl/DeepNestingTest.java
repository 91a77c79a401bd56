package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled interpreter has every stack reduction, so no depth of nesting may overflow a small thread. */
class DeepNestingTest {
    private static final String PRELUDE = """
            interp recursionlimit {} 1000000
            set depth 100000
            proc wrap {open middle close} { return [string repeat $open $::depth]$middle[string repeat $close $::depth] }
            proc down {n args} { if {$n > 0} { incr n -1; eval $::step }; return $n }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            down $n
            uplevel 1 [list down $n]
            set script [list down $n]; catch $script
            namespace eval :: [list down $n]
            apply {n {down $n}} $n
            subst {[down $n]}
            lsort -command [list down $n] {1 2}
            trace add variable v write [list down $n]; set v 1
            set v 1; trace add variable v read [list down $n]; expr {$v + 1}
            trace add variable v unset [list down $n]
            namespace unknown [list down $n]; noSuchCommand
            coroutine c$n down $n
            """)
    void recursesThrough(String step) throws Exception {
        assertThat(evalOnSmallThread("set step {" + step + "}; down $depth")).isEqualTo("99999");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            eval [wrap {list [} {list a} \\]]                                   | a
            eval [wrap "if 1 \\{" {list a} \\}]                                 | a
            set a(k) k; subst [wrap {$a(} k )]                                  | k
            expr [wrap {(1 + } 0 )]                                             | 100000
            expr [wrap {} 0 { + 1}]                                             | 100000
            expr [wrap {0 ? 0 : } 7 {}]                                         | 7
            set l {}; time {set l [list a $l]} $depth; string length $l         | 400000
            dict set d {*}[lrepeat $depth k] v; string length $d                | 399999
            namespace eval [wrap n:: n {}] {}; namespace delete n; namespace exists n | 0
            catch {eval [string repeat \\[ 2000000]} message; set message       | script is nested too deeply
            """)
    void walks(String script, String result) throws Exception {
        assertThat(evalOnSmallThread(script)).isEqualTo(result);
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
