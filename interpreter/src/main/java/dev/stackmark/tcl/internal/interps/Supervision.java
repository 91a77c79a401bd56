package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Evaluation;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Watchdog;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The limits and the cancellation that one interpreter is under. They bind its descendants as well, so that it cannot
 * escape by having a child do the work.
 */
public final class Supervision implements Watchdog {
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** How many checks one command may cause. Any more are turns of an empty loop, and count as commands. */
    private static final int CHECKS_PER_COMMAND = 4;

    final Limit commands = new Limit(1);
    final Limit time = new Limit(10);

    private final Interp interp;

    /** That of the nearest ancestor which has something to enforce. */
    private @Nullable Supervision outer;

    private long lastCount;
    private int idleChecks;

    /** Work that the interpreter's own command count does not show. */
    private long surcharge;

    private @Nullable Value cancellation;
    private boolean unwind;

    /** The outermost task of the interpreter, while {@code cancel -unwind} is unwinding it. */
    private @Nullable EngineTask unwinding;

    private Supervision(Interp interp) {
        this.interp = interp;
    }

    public static Supervision of(Interp interp) {
        return interp.service(Supervision.class, Supervision::new);
    }

    /** Has an interpreter and its descendants watched exactly if there is something to enforce. */
    static void update(Lineage top) {
        for (Lineage member : top.family()) {
            Lineage parent = member.parent();
            Supervision own = of(member.interp);
            Supervision above = parent == null ? null : of(parent.interp);
            own.outer = above == null || above.isActive() ? above : above.outer;
            own.lastCount = member.interp.commandCount();
            member.interp.setWatchdog(own.isActive() || own.outer != null ? own : null);
        }
    }

    private boolean isActive() {
        return commands.bound != UNLIMITED || time.bound != UNLIMITED || cancellation != null;
    }

    /** Allows {@code count} more commands, or any number with {@link #UNLIMITED}. */
    public void allowCommands(long count) {
        setBound(commands, count > UNLIMITED - interp.commandCount() ? UNLIMITED : interp.commandCount() + count);
    }

    /** Sets the time limit, in milliseconds since the epoch. */
    public void stopAt(long deadline) {
        setBound(time, deadline);
    }

    void setBound(Limit limit, long bound) {
        limit.bound = bound;
        limit.exceeded = false;
        surcharge = limit == commands ? 0 : surcharge;
        update(Lineage.of(interp));
    }

    /** Unwinds the script that the interpreter is running, if there is one. */
    public void cancelRunning() {
        if (outermostTask() != null) {
            cancel(true, Value.of("eval canceled"));
            unwinding = outermostTask();
        }
    }

    void cancel(boolean throughCatch, @Nullable Value message) {
        unwind = throughCatch;
        unwinding = null;
        cancellation = message != null ? message : Value.of(unwind ? "eval unwound" : "eval canceled");
        update(Lineage.of(interp));
    }

    /** Whether an error must now pass every {@code catch} in this interpreter. */
    boolean isStopping() {
        for (Supervision level = this; level != null; level = level.outer) {
            if (level.commands.exceeded || level.time.exceeded || level.isUnwinding()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public long deadline() {
        long earliest = UNLIMITED;
        for (Supervision level = this; level != null; level = level.outer) {
            earliest = Math.min(earliest, level.time.bound);
        }
        return earliest;
    }

    @Override
    public void check() {
        long counted = interp.commandCount() - lastCount;
        lastCount += counted;
        idleChecks = counted > 0 ? 0 : Math.min(idleChecks, CHECKS_PER_COMMAND) + 1;
        long uncounted = idleChecks > CHECKS_PER_COMMAND ? 1 : 0;
        for (Supervision level = this; level != null; level = level.outer) {
            level.surcharge += level == this ? uncounted : counted + uncounted;
            level.enforceCancellation();
            if (level.commands.isDue() && level.commands.stops(level.interp.commandCount() + level.surcharge)) {
                throw exceeded("command count", "COMMANDS");
            }
            if (level.time.isDue()) {
                level.enforceTime();
            }
        }
    }

    @Override
    public void checkIdle() {
        for (Supervision level = this; level != null; level = level.outer) {
            level.enforceCancellation();
            level.enforceTime();
        }
    }

    private void enforceTime() {
        // The limit falls at the start of its millisecond.
        if (time.bound != UNLIMITED && time.stops(System.currentTimeMillis() + 1)) {
            throw exceeded("time", "TIME");
        }
    }

    private static TclException exceeded(String what, String cause) {
        return new TclException(what + " limit exceeded", "TCL", "LIMIT", cause).setFatal(true);
    }

    private void enforceCancellation() {
        Value message = cancellation;
        if (message == null) {
            return;
        }
        boolean over = unwinding != null && !isUnwinding();
        unwinding = unwind && !over ? outermostTask() : null;
        if (unwinding == null) {
            cancellation = null;
            update(Lineage.of(interp));
        }
        if (!over) {
            Value code = ListValue.ofStrings("TCL", "CANCEL", unwind ? "IUNWIND" : "ICANCEL", message.toString());
            throw new TclException(message, code).setFatal(unwind);
        }
    }

    private boolean isUnwinding() {
        return unwinding != null && unwinding == outermostTask();
    }

    private @Nullable EngineTask outermostTask() {
        EngineTask outermost = null;
        for (EngineTask task = interp.engine.top(); task != null; task = task.caller()) {
            outermost = task instanceof Evaluation evaluation && evaluation.interp == interp ? task : outermost;
        }
        return outermost;
    }
}
