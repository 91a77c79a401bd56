package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.events.BackgroundErrors;
import dev.stackmark.tcl.internal.events.Wait;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The event loop as Java sees it. */
final class LoopHandle implements TclEventLoop {
    private final Interp interp;
    private final EventLoop loop;

    LoopHandle(Interp interp) {
        this.interp = interp;
        this.loop = EventLoop.of(interp);
    }

    @Override
    public void post(Supplier<@Nullable Object> handler) {
        loop.post(() -> run(handler));
    }

    @Override
    public void whenIdle(Supplier<@Nullable Object> handler) {
        loop.whenIdle(() -> run(handler));
    }

    private EvalOutcome run(Supplier<@Nullable Object> handler) {
        return interp.isDeleted()
                ? Value.empty()
                : BackgroundErrors.guard(
                        interp, TclTask.deferred(() -> TclTask.resume(interp, Supplier::get, handler)));
    }

    @Override
    public void report(TclError error) {
        BackgroundErrors.of(interp).report(TclError.outcomeOf(error));
    }

    @Override
    public TclTask runUntil(BooleanSupplier done) {
        return new TclTask(caller -> new Wait(caller, done));
    }

    @Override
    public void keepShellWhile(BooleanSupplier reason) {
        loop.stayWhile(reason);
    }
}
