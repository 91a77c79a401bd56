package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link DeepNestingTest} for TclOO. */
class DeepObjectsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method m n {down $n}                                          | o m $n
            forward m down                                                | o m $n
            method unknown {name n} {down $n}                             | o missing $n
            method m n {}; method F n {down $n}; filter F                 | [C new] m $n
            export eval                                                   | o eval [list down $n]
            constructor n {down $n}                                       | C new $n
            variable n; constructor k {set n $k}; destructor {down $n}    | [C new $n] destroy
            method <cloned> original {down $::left}                       | set ::left $n; oo::copy o
            method m {} {}                                                | oo::define C [list down $n]
            """)
    void recursesThrough(String definition, String step) throws Exception {
        String script = "oo::class create C; C create o; oo::define C {%s}; set step {%s}; down $depth";
        assertThat(DeepNestingTest.evalOnSmallThread(script.formatted(definition, step)))
                .isEqualTo("99999");
    }

    @Test
    void callsThroughAndDeletesAHierarchy() throws Exception {
        String script = """
                set class [oo::class create Level0 {method height {} {return 0}}]
                set definition {superclass $::class; method height {} {expr {[next] + 1}}}
                time {set class [oo::class create Level[incr level] $definition]} $depth
                list [[$class new] height] [Level0 destroy] [info commands Level*]
                """;
        assertThat(DeepNestingTest.evalOnSmallThread(script)).isEqualTo("100000 {} {}");
    }

    @Test
    void deletesObjectsThatLiveInEachOthersNamespaces() throws Exception {
        String script = """
                oo::class create Box {constructor n {if {$n > 1} {Box create inner [incr n -1]}}}
                [Box new $depth] destroy
                llength [info class instances Box]
                """;
        assertThat(DeepNestingTest.evalOnSmallThread(script)).isEqualTo("0");
    }
}
