package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** The {@code javax.script} engine, found as any host finds it. */
class ScriptEngineTest {
    private final ScriptEngineManager manager = new ScriptEngineManager();
    private final ScriptEngine engine = manager.getEngineByName("tcl");

    @Test
    void sharesGlobalsWithItsBindings() throws ScriptException {
        List<Integer> numbers = List.of(1, 2, 3);
        manager.put("start", 10);
        engine.put("numbers", numbers);
        engine.put("scrap", "x");

        Object result = engine.eval(new StringReader("unset scrap; set sum [tcl::mathop::+ $start {*}$numbers]"));

        assertThat(result).isEqualTo("16");
        assertThat(engine.get("sum")).isEqualTo("16");
        assertThat(engine.get("numbers")).isSameAs(numbers);
        assertThat(engine.get("scrap")).isNull();
        assertThat(engine.get("tcl_version")).isNull();
    }

    @Test
    void keepsSetsOfBindingsApart() throws ScriptException {
        engine.eval("set x 1");

        assertThat(engine.eval("info exists x", engine.createBindings())).isEqualTo("0");
        assertThat(engine.eval("set x")).isEqualTo("1");
    }

    @Test
    void writesToItsContext() throws ScriptException {
        var out = new StringWriter();
        var err = new StringWriter();
        engine.getContext().setWriter(out);
        engine.getContext().setErrorWriter(err);

        engine.eval(engine.getFactory().getOutputStatement("{€ $5"));
        engine.eval("puts -nonewline [string repeat € 5000]; puts stderr oops");

        assertThat(out).hasToString("{€ $5\n" + "€".repeat(5000));
        assertThat(err).hasToString("oops\n");
    }

    @Test
    void namesTheFileAndLineOfAnError() {
        engine.put(ScriptEngine.FILENAME, "demo.tcl");

        assertThatThrownBy(() -> engine.eval("\nerror oops"))
                .isInstanceOf(ScriptException.class)
                .hasMessage("oops in demo.tcl at line number 2")
                .hasCauseInstanceOf(TclError.class);
    }

    @Test
    void repeatsACompiledScript() throws ScriptException {
        CompiledScript count = ((Compilable) engine).compile("incr n");

        assertThat(List.of(count.eval(), count.eval())).containsExactly("1", "2");
    }

    @Test
    void invokesProceduresAndSubcommands() throws Exception {
        Invocable invocable = (Invocable) engine;
        engine.eval("proc applyAsInt {a b} {expr {$a * $b}}");

        assertThat(invocable.invokeFunction("applyAsInt", 2, 3)).isEqualTo("6");
        assertThat(invocable.invokeMethod("string", "toupper", "a b")).isEqualTo("A B");
        assertThat(invocable.getInterface(IntBinaryOperator.class).applyAsInt(6, 7))
                .isEqualTo(42);
        assertThat(invocable.getInterface(Runnable.class)).isNull();
        assertThatThrownBy(() -> invocable.invokeFunction("absent")).isInstanceOf(NoSuchMethodException.class);
        assertThatThrownBy(() -> invocable.invokeMethod("string", "absent")).isInstanceOf(NoSuchMethodException.class);
    }
}
