package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Stopping a script from another thread. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CancellationTest {
    private final Interpreter tcl = Interpreter.create();

    @AfterEach
    void close() {
        tcl.close();
    }

    static String[] endlessScripts() {
        return new String[] {
            "started; while 1 {}",
            "started; while 1 {catch {while 1 {}}}",
            "proc p {} {started; for {set i 0} {$i >= 0} {incr i} {continue}}; p",
            "proc p {} {tailcall p}; started; p",
            "started; try {while 1 {}} finally {while 1 {}}",
            "started; time {} 2000000000; time {set x 1} 2000000000",
            "set l [lrepeat 100000 x]; proc p l {started; foreach a $l {foreach b $l {foreach c $l {}}}}; p $l",
            "coroutine c apply {{} {started; while 1 {}}}",
            "after 0 started; vwait forever",
            "after 0 {started; while 1 {}}; vwait forever",
            "started; after 100000000",
            "interp create c; started; while 1 {catch {c eval {while 1 {}}}}",
        };
    }

    @ParameterizedTest
    @MethodSource("endlessScripts")
    void cancelStopsTheScriptAndNoOther(String script) {
        CompletableFuture<Void> stopper = onceStarted(tcl, tcl::cancel);

        assertCancelled(script);

        stopper.join();
        assertThat(tcl.eval("set n 0; while {$n < 9} {incr n}; set n").asInt()).isEqualTo(9);
    }

    @ParameterizedTest
    @MethodSource("endlessScripts")
    void interruptStopsTheScriptAndIsKept(String script) {
        CompletableFuture<Void> stopper = onceStarted(tcl, Thread.currentThread()::interrupt);

        assertCancelled(script);

        assertThat(Thread.interrupted()).isTrue();
        stopper.join();
        assertThat(tcl.eval("expr {6 * 7}").asInt()).isEqualTo(42);
    }

    @Test
    void cancellingAnIdleInterpreterDoesNothing() {
        tcl.cancel();

        assertThat(tcl.eval("foreach i {1 2} {set last $i}; set last").asInt()).isEqualTo(2);
    }

    @Test
    void theParentOfACancelledChildGoesOn() {
        Interpreter guest = tcl.createSafeChild("guest");
        CompletableFuture<Void> stopper = onceStarted(guest, guest::cancel);

        TclValue result = tcl.eval("list [catch {guest eval {started; while 1 {catch {}}}} m] $m [guest eval list ok]");

        stopper.join();
        assertThat(result).hasToString("1 {eval canceled} ok");
    }

    private void assertCancelled(String script) {
        assertThatThrownBy(() -> tcl.eval(script))
                .isInstanceOfSatisfying(
                        TclError.class,
                        error -> assertThat(error.errorCode().toString()).startsWith("TCL CANCEL"));
    }

    private static CompletableFuture<Void> onceStarted(Interpreter runner, Runnable stop) {
        var started = new CompletableFuture<Void>();
        runner.define("started", (interpreter, arguments) -> started.complete(null));
        return started.thenRunAsync(stop);
    }
}
