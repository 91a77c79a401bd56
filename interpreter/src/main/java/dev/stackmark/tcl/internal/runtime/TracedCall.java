package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a command between the execution traces that watch it: its own, and the step traces of its callers. */
final class TracedCall extends EngineTask {
    private record Notice(CommandTrace trace, String word) {}

    private final Interp interp;
    private final CommandEntry entry;
    private final Value[] words;
    private final Deque<Notice> notices = new ArrayDeque<>();
    private final List<CommandTrace> stepsBegun = new ArrayList<>();
    private @Nullable CommandTrace running;
    private boolean wasInTrace;
    private @Nullable EvalOutcome result;

    TracedCall(Interp interp, CommandEntry entry, Value[] words) {
        super(Kind.CALLBACK);
        this.interp = interp;
        this.entry = entry;
        this.words = words;
    }

    @Override
    protected EvalOutcome start() {
        if (!interp.inExecutionTrace) {
            queue(interp.stepTraces, CommandTrace.ENTER_STEP, "enterstep", false);
        }
        queue(entry.traces, CommandTrace.ENTER, "enter", false);
        return next();
    }

    private void queue(List<CommandTrace> traces, int operation, String word, boolean reversed) {
        for (int i = 0; i < traces.size(); i++) {
            CommandTrace trace = traces.get(reversed ? traces.size() - 1 - i : i);
            if (trace.watches(operation)) {
                notices.add(new Notice(trace, word));
            }
        }
    }

    private EvalOutcome next() {
        for (Notice notice = notices.poll(); notice != null; notice = notices.poll()) {
            if (!notice.trace.removed && !notice.trace.running) {
                return tell(notice);
            }
        }
        return result != null ? result : call();
    }

    private EngineTask tell(Notice notice) {
        ListValue details = ListValue.of(ListValue.of(words));
        if (result != null) {
            details = details.plus(Value.of(Completion.codeOf(result))).plus(Completion.resultOf(result));
        }
        running = notice.trace;
        notice.trace.running = true;
        wasInTrace = interp.inExecutionTrace;
        interp.inExecutionTrace = true;
        return callback(interp.evalPrefix(
                notice.trace.script(),
                interp.frame,
                details.plus(Value.of(notice.word)).toArray()));
    }

    private EvalOutcome call() {
        for (CommandTrace trace : entry.traces) {
            if (trace.watches(CommandTrace.ENTER_STEP | CommandTrace.LEAVE_STEP)
                    && !interp.stepTraces.contains(trace)) {
                stepsBegun.add(trace);
                interp.stepTraces.add(trace);
            }
        }
        interp.updateWatched();
        EvalOutcome outcome;
        try {
            // A trace may have replaced the command.
            CommandEntry current = entry.isDeleted() ? interp.namespace().findCommand(words[0]) : entry;
            outcome = current == null
                    ? interp.namespace().unknown(words)
                    : current.commandFor(words).invoke(interp, words);
        } catch (TclException error) {
            outcome = error;
        }
        return outcome instanceof EngineTask ? outcome : resume(outcome);
    }

    @Override
    protected EvalOutcome resume(EvalOutcome outcome) {
        if (running == null) {
            result = outcome;
            interp.stepTraces.removeAll(stepsBegun);
            interp.updateWatched();
            queue(entry.traces, CommandTrace.LEAVE, "leave", true);
            if (!interp.inExecutionTrace) {
                queue(interp.stepTraces, CommandTrace.LEAVE_STEP, "leavestep", true);
            }
            return next();
        }
        running.running = false;
        running = null;
        interp.inExecutionTrace = wasInTrace;
        if (outcome instanceof TclException error) {
            String command = Characters.ellipsize(ListValue.of(words).toString(), 55);
            error.addContext((result == null ? "enter" : "leave") + " trace on \"" + command + "\"")
                    .setCommandLogged(true);
        }
        return outcome instanceof Value ? next() : outcome;
    }
}
