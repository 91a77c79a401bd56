package dev.stackmark.tcl.internal.events;

import dev.stackmark.tcl.internal.channel.OpenChannels;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.notifier.EventLoop;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;

/** The errors of an interpreter's event handlers, which have no caller to go to. They are handled when the loop is idle. */
public final class BackgroundErrors {
    private final Interp interp;
    private final Deque<EvalOutcome> waiting = new ArrayDeque<>();
    private Value handler = Value.of("::tcl::Bgerror");

    private BackgroundErrors(Interp interp) {
        this.interp = interp;
    }

    public static BackgroundErrors of(Interp interp) {
        return interp.service(BackgroundErrors.class, BackgroundErrors::new);
    }

    /** The command prefix of {@code interp bgerror}. */
    public Value handler() {
        return handler;
    }

    public void setHandler(Value prefix) {
        handler = prefix;
    }

    /** Runs an event's {@code script}, and reports it unless it gives a value. The outcome is passed on. */
    public static EvalOutcome guard(Interp interp, EvalOutcome script) {
        return EngineTask.then(script, outcome -> {
            of(interp).report(outcome);
            return outcome;
        });
    }

    /** Does nothing for a plain value, or in a build with no event loop. */
    public void report(EvalOutcome outcome) {
        if (Flags.TCL_NO_EVENTS || Completion.codeOf(outcome) == Completion.OK || interp.isDeleted()) {
            return;
        }
        if (outcome instanceof TclException error) {
            interp.publish(error);
        }
        EventLoop.of(interp).handlerEnded(outcome);
        waiting.add(outcome);
        if (waiting.size() == 1) {
            EventLoop.of(interp).whenIdle(this::handleNext);
        }
    }

    /** An error stays in the queue while it is handled, so that a nested event loop does not start on the next. */
    private EvalOutcome handleNext() {
        EvalOutcome first = waiting.peek();
        if (first == null || interp.isDeleted()) {
            return Value.empty();
        }
        EngineTask call = interp.evalPrefix(
                handler.toList(), interp.globalFrame(), Completion.resultOf(first), Completion.optionsOf(first));
        return EngineTask.then(call, outcome -> {
            waiting.remove();
            if (Completion.codeOf(outcome) == Completion.BREAK) {
                waiting.clear();
            } else if (outcome instanceof TclException error) {
                complain(interp, "error in background error handler:\n" + error.errorInfo());
            }
            return handleNext();
        });
    }

    /** {@code ::tcl::Bgerror}, which calls {@code bgerror} or else prints the trace. */
    public static EvalOutcome handleByDefault(Interp interp, Value[] args) {
        DictValue options = args[2].toDict();
        int code = required(options, "-level") != 0 ? Completion.RETURN : required(options, "-code");
        if (code == Completion.OK) {
            return Value.empty();
        }
        TclException error = code == Completion.ERROR
                ? TclException.of(args[1], options)
                : Completion.ofCode(code).unexpected();
        if (code != Completion.ERROR && options.get("-errorinfo") != null) {
            error.addInfo(String.valueOf(options.get("-errorinfo")));
        }
        interp.publish(error);
        return EngineTask.then(
                interp.evalPrefix(Value.of("bgerror"), interp.globalFrame(), error.result()), outcome -> {
                    if (!(outcome instanceof TclException failure)) {
                        return outcome;
                    }
                    complain(
                            interp,
                            interp.global().findCommand("bgerror") == null
                                    ? error.errorInfo()
                                    : "bgerror failed to handle background error.\n    Original error: "
                                            + error.getMessage() + "\n    Error in bgerror: " + failure.getMessage());
                    return Value.empty();
                });
    }

    private static int required(DictValue options, String name) {
        Value value = options.get(name);
        if (value == null) {
            throw new TclException("missing return option \"" + name + "\"", "TCL", "ARGUMENT", "MISSING");
        }
        return value.toInt();
    }

    private static void complain(Interp interp, String text) {
        if (!Sandbox.confines(interp)) {
            OpenChannels.print(interp, 2, text + "\n");
        }
    }
}
