package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Children, aliases, hidden commands, limits and static packages, managed from Java. */
class ChildInterpreterTest {
    private final Interpreter parent = Interpreter.create();
    private final Interpreter safe = parent.createSafeChild("safe");

    @AfterEach
    void close() {
        parent.close();
    }

    @Test
    void sharesItsChildrenWithScripts() {
        parent.eval("interp create {safe inner}; safe eval {set x 1}");
        Interpreter inner = safe.child("inner").orElseThrow();

        assertThat(safe.getVariable("x")).hasToString("1");
        assertThat(inner.path()).containsExactly("safe", "inner");
        assertThat(inner.parent()).containsSame(safe);
        assertThat(inner.isSafe()).isTrue();
        assertThat(parent.createChild("trusted").isSafe()).isFalse();
        assertThatThrownBy(() -> parent.createChild("safe")).isInstanceOf(TclError.class);

        safe.close();

        assertThat(parent.eval("list [interp children] [info commands safe]")).hasToString("trusted {}");
        assertThatThrownBy(() -> inner.eval("set x 1")).hasMessage("attempt to call eval in deleted interpreter");
    }

    @Test
    void callsThroughAnAlias() {
        safe.alias("log", parent, "lappend", "lines");

        safe.eval("log {first line}");

        assertThat(parent.getVariable("lines")).hasToString("{first line}");
        assertThat(safe.findAlias("log"))
                .contains(new TclAlias(parent, TclValue.of("lappend lines").asList()));
        try (Interpreter stranger = Interpreter.create()) {
            assertThatIllegalArgumentException().isThrownBy(() -> safe.alias("far", stranger, "list"));
        }
    }

    @Test
    void hidesAndExposes() {
        safe.hide("llength", "count");

        assertThatThrownBy(() -> safe.eval("llength {a b}")).hasMessage("invalid command name \"llength\"");
        assertThat(safe.callHidden("count", "a b")).hasToString("2");
        safe.expose("count", "size");
        assertThat(safe.eval("size {a b c}")).hasToString("3");
        assertThatThrownBy(() -> safe.callHidden("count")).isInstanceOf(TclError.class);
    }

    @Test
    void stopsAtALimitUntilItIsRemoved() {
        safe.limitCommands(100);
        assertThatThrownBy(() -> safe.eval("while 1 {catch {while 1 {}}}")).hasMessage("command count limit exceeded");

        safe.removeLimits();
        safe.limitTime(Duration.ofMillis(20));
        assertThatThrownBy(() -> safe.eval("for {} 1 {} {}")).hasMessage("time limit exceeded");

        safe.removeLimits();
        assertThat(safe.exprLong("1 + 1")).isEqualTo(2);
    }

    @Test
    void loadsAStaticPackageOnceWithTheRightInitializer() {
        parent.registerPackage("Demo", tcl -> tcl.eval("lappend runs trusted"), tcl -> tcl.eval("lappend runs safe"));
        parent.registerPackage("Risky", tcl -> tcl.eval("set risk 1"), null);

        parent.eval("load {} Demo; load {} demo; load {} Demo safe");

        assertThat(parent.getVariable("runs")).hasToString("trusted");
        assertThat(safe.getVariable("runs")).hasToString("safe");
        assertThat(parent.eval("info loaded safe")).hasToString("{{} Demo}");
        assertThatThrownBy(() -> parent.eval("load {} Risky safe"))
                .hasMessage("can't use package in a safe interpreter: no Risky_SafeInit procedure");
    }

    @Test
    void letsTheSafeBaseDecideWhatMayLoad() {
        parent.registerPackage("Demo", tcl -> tcl.eval("set kind trusted"), tcl -> tcl.eval("set kind safe"));

        assertThat(parent.eval("[safe::interpCreate] eval {load {} Demo; set kind}"))
                .hasToString("safe");
        assertThatThrownBy(() -> parent.eval("[safe::interpCreate -noStatics] eval {load {} Demo}"))
                .hasMessage("permission denied (static package)");
    }
}
