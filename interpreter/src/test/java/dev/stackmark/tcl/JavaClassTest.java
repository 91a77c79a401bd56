package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stackmark.tcl.TclMethod.Visibility;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** TclOO classes and methods written in Java, mixed with those of scripts. */
class JavaClassTest {
    private final Interpreter tcl = Interpreter.create();

    @AfterEach
    void close() {
        tcl.close();
    }

    @Test
    void keepsJavaStateThroughAnObjectsLife() {
        List<String> destroyed = new ArrayList<>();
        TclClass buffer = tcl.defineClass("Buffer")
                .constructor(call -> {
                    call.self()
                            .attach(
                                    StringBuilder.class,
                                    new StringBuilder(call.arguments().get(0).toString()));
                    return null;
                })
                .method(
                        "add",
                        call -> textOf(call.self()).append(call.arguments().get(0)))
                .destructor(call -> destroyed.add(textOf(call.self()).toString()));

        TclObject object = buffer.newInstance("one");

        assertThat(tcl.call(object, "add", "two")).hasToString("onetwo");
        assertThat(tcl.lookUpObject(object.name())).isEqualTo(object);
        assertThat(tcl.call("info", "object", "class", object))
                .hasToString(buffer.asObject().name());
        object.call("destroy");
        assertThat(destroyed).containsExactly("onetwo");
    }

    private static StringBuilder textOf(TclObject object) {
        return object.attachment(StringBuilder.class).orElseThrow();
    }

    @Test
    void sitsBetweenScriptClassesAndLetsThemYield() {
        tcl.eval("oo::class create Base {method greet {name} {return [yield]-$name}}");
        tcl.defineClass("Middle", "Base")
                .method("greet", call -> call.next("java").then(result -> result + "/" + call.hasNext()));
        tcl.eval("oo::class create Top {superclass Middle; method greet {} {return <[next]>}}");

        assertThat(tcl.eval("coroutine c [Top new] greet; c hello")).hasToString("<hello-java/true>");
    }

    @Test
    void filtersAScriptClass() {
        tcl.eval("oo::class create Counter {variable n; method bump {by} {incr n $by}; filter Watch}");
        tcl.lookUpClass("Counter")
                .method(
                        "Watch",
                        call -> call.next(call.arguments().toArray()).then(result -> List.of(call.isFilter(), result)));
        TclObject counter = tcl.lookUpObject(tcl.eval("Counter new").toString());
        counter.setVariable("n", 40);

        assertThat(tcl.call(counter, "bump", 2)).hasToString("1 42");
        assertThat(counter.getVariable("n")).hasToString("42");
    }

    @Test
    void honoursVisibility() {
        TclObject object = tcl.defineClass("Vault")
                .method("inner", Visibility.UNEXPORTED, call -> "inner")
                .method("secret", Visibility.PRIVATE, call -> "secret")
                .newInstance();
        object.defineMethod("Own", Visibility.PUBLIC, call -> "own");
        tcl.eval("oo::define Vault method reveal {} {my secret}");

        assertThat(tcl.call("info", "object", "methods", object, "-all")).hasToString("Own destroy reveal");
        assertThat(object.call("inner")).hasToString("inner");
        assertThat(tcl.call(object, "reveal")).hasToString("secret");
        assertThatThrownBy(() -> object.call("secret")).isInstanceOf(TclError.class);
    }

    @Test
    void reportsMistakesAsTclErrors() {
        TclObject lonely =
                tcl.defineClass("Lonely").method("ask", call -> call.next()).newInstance();

        assertThatThrownBy(() -> lonely.call("ask")).hasMessage("no next method implementation");
        assertThatThrownBy(() -> tcl.defineClass("Lonely")).isInstanceOf(TclError.class);
        assertThatThrownBy(() -> tcl.defineClass("Orphan", "Absent")).isInstanceOf(TclError.class);
        assertThat(tcl.eval("info commands Orphan").asList()).isEmpty();
    }
}
