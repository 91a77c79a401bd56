package dev.stackmark.tcl.internal.events;

import dev.stackmark.tcl.internal.notifier.Dispatch;
import dev.stackmark.tcl.internal.notifier.Event;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.runtime.VariableTrace;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code after}, {@code vwait} and {@code update}. */
public final class EventCommands {
    private static final Choices UPDATE_OPTIONS = new Choices("option", "idletasks");

    private EventCommands() {}

    public static void define(CommandSet commands) {
        commands.define("after", new AfterCommand(commands.interp()));
        commands.define("vwait", "name", EventCommands::vwait);
        commands.define("update", "?idletasks?", EventCommands::update);
    }

    private static EvalOutcome update(Interp interp, Value[] args) {
        boolean idleOnly = args.length == 2 && UPDATE_OPTIONS.indexOf(args[1]) == 0;
        EventLoop loop = EventLoop.of(interp);
        return new Dispatch() {
            @Override
            protected @Nullable Event nextEvent() {
                Patience.checkBetweenEvents(interp);
                return idleOnly ? loop.nextIdle() : loop.next(0);
            }
        };
    }

    private static EvalOutcome vwait(Interp interp, Value[] args) {
        VariableRef variable = interp.globalVariable(args[1].toString());
        Change change = new Change();
        variable.addTrace(change);
        return new Wait(interp, () -> change.seen) {
            @Override
            void ended() {
                variable.removeTrace(change);
            }
        };
    }

    private static final class Change extends VariableTrace {
        boolean seen;

        Change() {
            super(WRITE | UNSET);
        }

        @Override
        protected EvalOutcome fire(Interp interp, String name, @Nullable String index, int operation) {
            seen = true;
            return Value.empty();
        }
    }
}
