package dev.stackmark.tcl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Evaluation, values, variables and commands, as a Java program uses them. */
class InterpreterTest {
    private final Interpreter tcl = Interpreter.create();

    @AfterEach
    void close() {
        tcl.close();
    }

    @Test
    void passesDataWithoutQuoting() {
        String awkward = "a {b $c [exit]";

        assertThat(tcl.call("lindex", List.of(1, awkward), 1)).hasToString(awkward);
        assertThat(tcl.call("dict", "get", Map.of("key", List.of(true, 2.5)), "key"))
                .hasToString("1 2.5");
        assertThat(tcl.call("string", "reverse", new byte[] {1, -1}).asBytes()).containsExactly(-1, 1);
        assertThat(tcl.eval("dict create b 1 a {2 3}").asMap())
                .containsExactly(Map.entry("b", TclValue.of(1)), Map.entry("a", TclValue.of("2 3")));
    }

    @Test
    void parsesByTclsRules() {
        assertThat(TclValue.of(" 0x1f ").asInt()).isEqualTo(31);
        assertThat(TclValue.of("-017").asLong()).isEqualTo(-15);
        assertThat(TclValue.of(".5e1").asDouble()).isEqualTo(5.0);
        assertThat(TclValue.of("Y").asBoolean()).isTrue();
        assertThat(TclValue.of("of").asBoolean()).isFalse();
        assertThatThrownBy(() -> TclValue.of("1.5").asInt())
                .isInstanceOf(TclError.class)
                .hasMessage("expected integer but got \"1.5\"");
        assertThatThrownBy(() -> TclValue.of("{").asList()).isInstanceOf(TclError.class);
    }

    @Test
    void evaluatesExpressionsAsEachType() {
        tcl.setVariable("x", 7);

        assertThat(tcl.exprLong("-$x / 2.0")).isEqualTo(-3);
        assertThat(tcl.exprDouble("$x")).isEqualTo(7.0);
        assertThat(tcl.exprBoolean("$x > 9 ? 0.0 : {yes}")).isTrue();
        assertThat(tcl.expr("2 ** 70").asBigInteger()).isEqualTo(BigInteger.TWO.pow(70));
        assertThatThrownBy(() -> tcl.exprLong("{seven}")).isInstanceOf(TclError.class);
    }

    @Test
    void readsAndWritesVariablesWithTheirTraces() {
        tcl.eval("trace add variable colour write {lappend log}");

        tcl.setVariable("colour(sky)", "blue");

        assertThat(tcl.getVariable("log")).hasToString("colour sky write");
        assertThat(tcl.findVariable("colour(sky)")).contains(TclValue.of("blue"));
        tcl.unsetVariable("colour");
        assertThat(tcl.findVariable("colour(sky)")).isEmpty();
        assertThatThrownBy(() -> tcl.getVariable("colour"))
                .isInstanceOf(TclError.class)
                .hasMessage("can't read \"colour\": no such variable");
    }

    @Test
    void describesAnError() {
        assertThatThrownBy(() -> tcl.eval("set x 0\nexpr {1 / $x}")).isInstanceOfSatisfying(TclError.class, error -> {
            assertThat(error).hasMessage("divide by zero");
            assertThat(error.code()).isEqualTo(TclError.ERROR);
            assertThat(error.line()).isEqualTo(2);
            assertThat(error.errorCode()).hasToString("ARITH DIVZERO {divide by zero}");
            assertThat(error.errorInfo()).contains("expr {1 / $x}");
            assertThat(error.options().asMap()).containsEntry("-errorline", TclValue.of(2));
        });
    }

    @Test
    void endsAtReturnAndSurvivesExit() {
        assertThat(tcl.eval("return early; error late")).hasToString("early");
        assertThatThrownBy(() -> tcl.eval("break")).hasMessage("invoked \"break\" outside of a loop");
        assertThatThrownBy(() -> tcl.eval("apply {{} {catch {exit 3}}}"))
                .isInstanceOfSatisfying(
                        TclExit.class, exit -> assertThat(exit.status()).isEqualTo(3));
        assertThat(tcl.eval("info level")).hasToString("0");
    }

    @Test
    void letsScriptsTrapWhatACommandThrows() {
        var bug = new IllegalStateException("broken");
        tcl.define("refuse", (interpreter, arguments) -> {
            throw new TclError("no", "DEMO", "REFUSED");
        });
        tcl.define("crash", (interpreter, arguments) -> {
            throw bug;
        });

        assertThat(tcl.eval("try refuse trap DEMO message {set message}")).hasToString("no");
        assertThat(tcl.eval("catch crash; set errorCode")).hasToString("JAVA java.lang.IllegalStateException broken");
        assertThatThrownBy(() -> tcl.eval("try crash finally {}"))
                .isInstanceOf(TclError.class)
                .hasCause(bug);
    }

    @Test
    void runsACommandInItsCallersFrame() {
        tcl.define("::demo::run", (interpreter, arguments) -> interpreter.eval(arguments.get(0)));

        assertThat(tcl.eval("apply {n {while 1 {demo::run {if {[incr n] > 4} break}}; set n}} 0"))
                .hasToString("5");
    }

    @Test
    void yieldsThroughATaskAndRecovers() {
        tcl.define("repeat", (interpreter, arguments) -> repeat(arguments.get(0).asInt(), arguments.get(1)));

        assertThat(tcl.eval(
                        "list [coroutine next repeat 9 {if {[yield [incr n]] eq {stop}} break}] [next] [next stop]"))
                .hasToString("1 2 stopped");
        assertThatThrownBy(() -> tcl.eval("repeat 2 {error inside}")).hasMessage("inside");
    }

    private static Object repeat(int times, TclValue body) {
        if (times == 0) {
            return "done";
        }
        return TclTask.eval(body).then(result -> repeat(times - 1, body)).recover(error -> {
            if (error.code() != TclError.BREAK) {
                throw error;
            }
            return "stopped";
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java down $n
            again $n
            kid eval [list back $n]
            kid invokehidden secret $n
            set ::auto_index(lazy$n) "down $n; proc lazy$n {} {}"; auto_load lazy$n
            package ifneeded p$n 1 "down $n; package provide p$n 1"; package require p$n
            """)
    void nestsWithoutJavaStack(String step) throws Exception {
        tcl.define("java", (interpreter, arguments) -> TclTask.call(arguments.toArray()));
        tcl.setVariable("step", step);
        var descent = new FutureTask<>(() -> tcl.eval("""
                interp recursionlimit {} 1000000
                proc down {n} { if {$n > 0} { incr n -1; eval $::step }; return $n }
                interp alias {} again {} down
                interp create kid
                kid alias back down
                kid alias secret down
                kid hide secret
                down 20000
                """));

        new Thread(null, descent, "small", 256 * 1024).start();

        assertThat(descent.get(5, TimeUnit.MINUTES)).hasToString("19999");
        assertThat(tcl.lastStackOverflow()).isEmpty();
    }

    @Test
    void reportsAnOverflowAndGoesOn() {
        tcl.define("java", (interpreter, arguments) -> interpreter.eval("java"));

        assertThatThrownBy(() -> tcl.eval("interp recursionlimit {} 100000000; java"))
                .hasMessage("out of stack space (infinite loop?)");

        assertThat(tcl.stackOverflows()).isPositive();
        assertThat(tcl.lastStackOverflow()).isPresent();
        assertThat(tcl.exprLong("6 * 7")).isEqualTo(42);
    }

    @Test
    void usesTheStreamsThatItIsGiven() {
        var out = new ByteArrayOutputStream();
        var in = new ByteArrayInputStream("echo\n".getBytes(UTF_8));

        try (Interpreter piped = Interpreter.create(in, out, OutputStream.nullOutputStream())) {
            piped.eval("puts -nonewline [gets stdin]");
        }

        assertThat(out.toString(UTF_8)).isEqualTo("echo");
    }
}
