package dev.stackmark.tcl;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The event loop that {@code vwait} and {@code update} run, as one interpreter uses it. A handler returns what a {@link
 * TclCommand} may, so a {@link TclTask} too, and its failure is a background error. The interpreter alone implements this.
 */
public interface TclEventLoop {
    /** Has a handler run on the interpreter's thread, at the loop's next turn. Any thread may call this. */
    void post(Supplier<@Nullable Object> handler);

    /** Has a handler run once nothing else is due, as {@code after idle} does. */
    void whenIdle(Supplier<@Nullable Object> handler);

    /** Has an error that no caller waits for passed to {@code bgerror}. */
    void report(TclError error);

    /** The task of handling events until {@code done} holds. */
    TclTask runUntil(BooleanSupplier done);

    /** Has the {@link Shell} handle events at its prompt, and after its script, for as long as {@code reason} holds. */
    void keepShellWhile(BooleanSupplier reason);
}
