package dev.stackmark.tcl.internal.events;

import dev.stackmark.tcl.internal.notifier.Dispatch;
import dev.stackmark.tcl.internal.notifier.Event;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Handles events until something has happened. A handler that runs out of Java stack may be the one that would have made
 * it happen, so that error ends the wait, unless reporting it does.
 */
public class Wait extends Dispatch {
    private final Interp interp;
    private final EventLoop loop;
    private final BooleanSupplier over;
    private final @Nullable TclException earlierOverflow;
    private boolean reported;

    public Wait(Interp interp, BooleanSupplier over) {
        this.interp = interp;
        this.over = over;
        loop = EventLoop.of(interp);
        earlierOverflow = loop.lastOverflow();
    }

    /** Called when the wait is over, or has failed. */
    void ended() {}

    @Override
    protected final EvalOutcome resume(EvalOutcome outcome) {
        loop.handlerEnded(outcome);
        return super.resume(outcome);
    }

    @Override
    protected final @Nullable Event nextEvent() {
        Event event = null;
        try {
            for (long millis = Patience.checkBetweenEvents(interp);
                    event == null && !over.getAsBoolean();
                    millis = Patience.checkBetweenEvents(interp)) {
                TclException overflow = loop.lastOverflow();
                event = overflow == null || overflow.equals(earlierOverflow) ? loop.next(millis) : giveUp(overflow);
            }
            return event;
        } finally {
            if (event == null) {
                ended();
            }
        }
    }

    /** Gives the event that reports background errors, and fails the next time. */
    private @Nullable Event giveUp(TclException overflow) {
        if (reported) {
            throw new TclException(overflow.result(), overflow.errorCode()).addContext("event handler");
        }
        reported = true;
        return loop.nextIdle();
    }
}
