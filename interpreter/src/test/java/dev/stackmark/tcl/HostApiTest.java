package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ties an interpreter to its host: links, the event loop, extensions, safety and Java's own types. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostApiTest {
    private final Interpreter tcl = Interpreter.create();

    @AfterEach
    void close() {
        tcl.close();
    }

    @Test
    void primitiveArraysAreLists() {
        Object[] arrays = {new int[] {1, 2}, new double[] {0.5}, new boolean[] {true}, new long[][] {{3, 4}, {}}};

        assertThat(TclValue.of(arrays)).hasToString("{1 2} 0.5 1 {{3 4} {}}");
    }

    /** Scripts implement this. */
    public interface Shapes {
        Map<String, List<Short>> table();

        TimeUnit[] units();
    }

    @Test
    void interfacesMayRedeclareMethodsOfObjectAndReturnCollections() throws ScriptException {
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("tcl");
        engine.eval("""
                proc compare {a b} {expr {[string length $a] - [string length $b]}}
                proc table {} {return {a {1 0x2}}}
                proc units {} {list DAYS HOURS}""");
        @SuppressWarnings("unchecked")
        Comparator<String> byLength = ((Invocable) engine).getInterface(Comparator.class);
        Shapes shapes = ((Invocable) engine).getInterface(Shapes.class);

        assertThat(List.of("bb", "a", "ccc").stream().sorted(byLength.reversed()))
                .containsExactly("ccc", "bb", "a");
        assertThat(shapes.table()).isEqualTo(Map.of("a", List.of((short) 1, (short) 2)));
        assertThat(shapes.units()).containsExactly(TimeUnit.DAYS, TimeUnit.HOURS);
    }

    @Test
    void aLinkedVariableFollowsJavaAndOutlastsUnset() {
        var level = new AtomicReference<>(3);
        TclRegistration link = tcl.linkVariable("level", int.class, level::get, level::set);

        tcl.eval("proc raise {} {global level; incr level}; raise");
        assertThat(level).hasValue(4);
        level.set(10);
        assertThat(tcl.eval("unset level; raise").asInt()).isEqualTo(11);

        link.close();
        tcl.eval("set level anything");
        assertThat(level).hasValue(11);
    }

    @ParameterizedTest
    @CsvSource({
        "java.lang.Integer, 0x10, 16, 0x10",
        "java.lang.Integer, -, 0, -",
        "java.lang.Integer, 1.5, , variable must have integer value",
        "java.lang.Short, 40000, , variable must have short value",
        "java.lang.Double, 1e, 1.0, 1e",
        "java.lang.Double, x, , variable must have real value",
        "java.lang.Float, 1e300, , variable must have real value",
        "java.lang.Boolean, yes, true, yes",
        "java.lang.Boolean, maybe, , variable must have boolean value",
    })
    void aLinkChecksTheType(Class<?> type, String written, String inJava, String result) {
        var held = new AtomicReference<Object>();
        linkTo(held, type);
        tcl.setVariable("word", written);

        TclValue seen = tcl.eval("if {[catch {set v $word} m]} {set m} else {set v}");

        assertThat(seen.toString()).endsWith(result);
        assertThat(String.valueOf(held.get())).isEqualTo(String.valueOf(inJava));
    }

    private <T> void linkTo(AtomicReference<Object> held, Class<T> type) {
        tcl.linkVariable("v", type, () -> type.cast(held.get()), held::set);
    }

    @Test
    void aRefusedWriteLeavesTheJavaValue() {
        tcl.linkVariable("fixed", String.class, () -> "stone", null);
        tcl.linkVariable("picky", String.class, () -> "old", value -> {
            throw new TclError("not " + value);
        });

        assertThatThrownBy(() -> tcl.eval("set fixed x"))
                .hasMessage("can't set \"fixed\": linked variable is read-only");
        assertThatThrownBy(() -> tcl.eval("set picky x")).hasMessage("can't set \"picky\": not x");
        assertThat(tcl.eval("list $fixed $picky")).hasToString("stone old");
    }

    @Test
    void aWatchSeesWritesAndUnsetsOfAnElement() {
        List<String> seen = new ArrayList<>();
        tcl.watchVariable(
                "a(x)",
                () -> seen.add(
                        tcl.findVariable("::a(x)").map(TclValue::toString).orElse("-")));

        tcl.eval("set a(x) 1; set a(y) 2; unset a(x); set a(x) 3; unset a; set a(x) 4");

        assertThat(seen).containsExactly("1", "-", "3", "-", "4");
    }

    @Test
    void aCommandHearsOfItsDeletionUnderAnyName() {
        List<String> deleted = new ArrayList<>();
        TclRegistration first = tcl.define("first", (interpreter, arguments) -> 1, () -> deleted.add("first"));
        tcl.define("second", (interpreter, arguments) -> 2, () -> deleted.add("second"));

        tcl.eval("rename first moved");
        first.close();
        assertThat(tcl.eval("info commands moved")).hasToString("");
        tcl.close();

        assertThat(deleted).containsExactly("first", "second");
        assertThat(tcl.isClosed()).isTrue();
    }

    @Test
    void anotherThreadPostsToTheEventLoop() {
        TclEventLoop events = tcl.events();
        tcl.eval("proc bgerror message {lappend ::log $message}");

        CompletableFuture.runAsync(() -> {
                    events.post(() -> TclTask.evalGlobal("lappend log posted; error failed"));
                    events.post(() -> TclTask.evalGlobal("after idle {set done 1}"));
                })
                .join();

        assertThat(tcl.eval("vwait done; set log")).hasToString("posted failed");
    }

    @Test
    void anOverflowInAHandlerEndsTheWait() {
        tcl.define("abyss", (interpreter, arguments) -> descend(0));
        tcl.eval("proc bgerror message {set ::reported $message}");

        assertThatThrownBy(() -> tcl.eval("after 0 {abyss; set done 1}; vwait done"))
                .hasMessageStartingWith("out of stack space");
        assertThat(tcl.getVariable("reported").toString()).startsWith("out of stack space");
        assertThat(
                        tcl.eval(
                                "after 0 abyss; vwait reported; after 0 {catch abyss; after 1 {set done 2}}; vwait done; set done"))
                .hasToString("2");
    }

    private static int descend(int depth) {
        return depth < 0 ? 0 : descend(depth + 1) + 1;
    }

    /** The test class path names this as a service. */
    public static final class Greeter implements TclExtension {
        @Override
        public String name() {
            return "Greeter";
        }

        @Override
        public String version() {
            return "1.2";
        }

        @Override
        public void load(Interpreter interpreter) {
            interpreter.define("greet", (tcl, arguments) -> "hello");
        }
    }

    @Test
    void extensionsAreFoundOnTheClassPath() {
        assertThat(tcl.eval("list [package require Greeter 1] [greet]")).hasToString("1.2 hello");
        assertThat(tcl.eval("interp create c; load {} greeter c; c eval package present Greeter"))
                .hasToString("1.2");
        assertThatThrownBy(() -> tcl.eval("interp create -safe s; load {} Greeter s"))
                .hasMessageContaining("SafeInit");
        assertThatThrownBy(() -> tcl.eval("s eval package require Greeter")).hasMessageContaining("\"::load\"");
    }

    @Test
    void anInterpreterMadeSafeIsLikeOneBornSafe() {
        Interpreter born = tcl.createSafeChild("born");
        Interpreter made = tcl.createChild("made");
        Interpreter grandchild = made.createChild("below");
        made.eval("set kept 1; chan names");

        made.makeSafe();

        for (String probe : List.of(
                "lsort [interp hidden]",
                "chan names",
                "lsort [array names tcl_platform]",
                "info exists env",
                "info hostname")) {
            assertThat(made.eval(probe)).as(probe).isEqualTo(born.eval(probe));
            assertThat(grandchild.eval(probe)).as(probe).isEqualTo(born.eval(probe));
        }
        assertThat(made.eval("list $kept [interp issafe]")).hasToString("1 1");
        assertThat(tcl.eval("list [chan names stdout] [info exists env(PATH)]")).hasToString("stdout 1");
    }

    @Test
    void theTopmostInterpreterCanBeMadeSafe() {
        tcl.makeSafe();

        for (String escape :
                List.of("open x", "puts x", "exec true", "interp expose {} exec", "[interp create] eval pwd")) {
            assertThatThrownBy(() -> tcl.eval(escape), escape).isInstanceOf(TclError.class);
        }
        assertThat(tcl.eval("package require msgcat; clock format 0 -gmt 1 -format %Y"))
                .hasToString("1970");
    }

    @Test
    void aCopyKeepsVariablesAndRunsNoConstructor() {
        tcl.eval("oo::class create C {variable n; constructor {} {set n [incr ::made]}}");
        TclObject original = tcl.lookUpClass("C").newInstance();

        TclObject copy = original.copy("twin");
        original.call("destroy");

        assertThat(copy.name()).isEqualTo("::twin");
        assertThat(tcl.eval("list $made $" + copy.namespace() + "::n")).hasToString("1 1");
        assertThat(List.of(original.isDestroyed(), copy.isDestroyed())).containsExactly(true, false);
        assertThat(copy.asClass()).isEmpty();
    }

    @Test
    void aMethodKnowsItsDeclarer() {
        TclMethod who = call -> call.methodName() + " of "
                + call.declarer().map(TclClass::asObject).orElse(call.self());
        tcl.defineClass("Base").method("inherited", who);
        tcl.eval("oo::class create Derived {superclass Base}; Derived create d");
        tcl.lookUpObject("d").defineMethod("own", TclMethod.Visibility.PUBLIC, who);

        assertThat(tcl.eval("list [d inherited] [d own]")).hasToString("{inherited of ::Base} {own of ::d}");
    }

    @Test
    void aMapperChoosesTheMethodAndWhereItsChainStarts() {
        tcl.eval("""
                oo::class create A {method m {} {return A}}
                oo::class create B {superclass A; method m {} {return B[next]}; method n {} {my A.m}}
                B create b""");
        TclObject object = tcl.lookUpObject("b");
        object.mapMethodNames(name -> name.contains(".")
                ? new TclMethod.Target(name.substring(2), tcl.lookUpClass(name.substring(0, 1)))
                : new TclMethod.Target(name, null));

        assertThat(tcl.eval("list [b m] [b A.m] [b n]")).hasToString("BA A A");
        assertThatThrownBy(() -> tcl.eval("b A.n")).hasMessage("no valid method implementation");
        assertThatThrownBy(() -> tcl.eval("b Z.m")).hasMessageContaining("Z");
        object.mapMethodNames(null);
        assertThat(object.methodNameMapper()).isEmpty();
        assertThatThrownBy(() -> tcl.eval("b A.m")).hasMessageStartingWith("unknown method");
    }
}
