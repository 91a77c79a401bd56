package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What one interpreter does never shows in an unrelated one. */
class IsolationTest {
    private static final String THIRD = "0.3333333333333333";

    private final Interpreter one = Interpreter.create();
    private final Interpreter other = Interpreter.create();

    @AfterEach
    void close() {
        one.close();
        other.close();
    }

    @Test
    void precisionBelongsToAFamilyOfInterpreters() {
        one.eval("set tcl_precision 3");

        assertThat(one.eval("list [expr {1 / 3.}]")).hasToString("0.333");
        assertThat(one.eval("[interp create] eval {expr {1 / 3.}}")).hasToString("0.333");
        assertThat(other.eval("list $tcl_precision [expr {1 / 3.}]")).hasToString("0 " + THIRD);
        assertThat(TclValue.of(1 / 3.0)).hasToString(THIRD);
    }

    @Test
    void precisionStaysOutOfAnInterpreterThatRunsMeanwhile() {
        String script = "string cat [expr {1 / 3.}] !";
        one.define("here", (interpreter, args) -> other.eval(script));
        one.define(
                "elsewhere",
                (interpreter, args) ->
                        CompletableFuture.supplyAsync(() -> other.eval(script)).join());

        assertThat(one.eval("set tcl_precision 3; list [here] [elsewhere] [" + script + "]"))
                .hasToString(THIRD + "! " + THIRD + "! 0.333!");
    }

    /** Single characters are shared objects, and a name remembers the command that it led to. */
    @Test
    void interpretersOnTwoThreadsNeverCallEachOthersCommands() {
        String script = """
                proc f {} [list return $me]
                set strays 0
                for {set i 0} {$i < 100000} {incr i} {incr strays [expr {[{*}[string index f 0]] ne $me}]}
                set strays
                """;
        var first = CompletableFuture.supplyAsync(() -> one.eval("set me one\n" + script));

        assertThat(other.eval("set me other\n" + script)).hasToString("0");
        assertThat(first.join()).hasToString("0");
    }
}
