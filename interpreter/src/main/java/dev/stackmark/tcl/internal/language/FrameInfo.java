package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.engine.Activation;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.CallFrame;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Evaluation;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Invocation;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code info frame}, which reads the chain of tasks, so that running code keeps no record for it. */
final class FrameInfo {
    private FrameInfo() {}

    static EvalOutcome invoke(Interp interp, Value[] args) {
        List<Evaluation> innermostFirst = new ArrayList<>();
        for (EngineTask task = interp.engine.top(); task != null; task = task.caller()) {
            if (task instanceof Evaluation evaluation && evaluation.interp == interp && isScript(evaluation)) {
                innermostFirst.add(evaluation);
            }
        }
        if (args.length == 1) {
            return Value.of(innermostFirst.size());
        }
        int number = args[1].toInt();
        int outwards = number > 0 ? innermostFirst.size() - number : -number;
        if (outwards < 0 || outwards >= innermostFirst.size()) {
            throw new TclException("bad level \"" + args[1] + "\"", "TCL", "LOOKUP", "STACK_FRAME", args[1].toString());
        }
        return describe(innermostFirst.get(outwards));
    }

    private static boolean isScript(Evaluation evaluation) {
        return evaluation instanceof Activation activation
                ? activation.command() != null
                : evaluation instanceof Invocation invocation && invocation.script() != null;
    }

    private static DictValue describe(Evaluation evaluation) {
        DictValue details = evaluation instanceof Activation activation
                ? place(activation)
                : place("eval", 1).with("cmd", Objects.requireNonNull(((Invocation) evaluation).script()));
        CallFrame frame = evaluation.activeFrame();
        CallFrame.Owner owner = frame.owner();
        if (owner != null) {
            details = owner.describe(details);
        }
        CallFrame current = evaluation.interp.frame();
        return current.atLevel(frame.level()) == frame
                ? details.with("level", Value.of(current.level() - frame.level()))
                : details;
    }

    private static DictValue place(Activation activation) {
        Source command = Objects.requireNonNull(activation.command());
        String file = command.file();
        String type = file != null ? "source" : activation instanceof BodyCall ? "proc" : "eval";
        DictValue details = place(type, activation.code().source().writtenLine(command.start()));
        return (file == null ? details : details.with("file", Value.of(file))).with("cmd", Value.of(command.content()));
    }

    private static DictValue place(String type, int line) {
        return DictValue.of().with("type", Value.of(type)).with("line", Value.of(line));
    }
}
