package dev.stackmark.tcl.internal.library;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.HashSet;
import java.util.Set;

/** The body of the default {@code unknown}: it auto-loads the command, or at a prompt guesses what was meant. */
public final class Unknown implements Command {
    /** The commands that are being auto-loaded. */
    private final Set<String> pending = new HashSet<>();

    /** Works as a tail call, so that neither the command nor an error sees the procedure's frame. */
    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        Value[] words = args[1].toList().size() == 0
                ? new Value[] {Value.empty()}
                : args[1].toList().toArray();
        if (!interp.frame().isProcedure()) {
            return resolve(interp, words);
        }
        interp.frame().setTailcall(caller -> resolve(interp, words));
        return Value.empty();
    }

    private EvalOutcome resolve(Interp interp, Value[] words) {
        CommandEntry autoLoad = interp.global().findCommand("auto_load");
        if (autoLoad == null || interp.globalVariable("auto_noload").find() != null) {
            return giveUp(interp, words);
        }
        String name = words[0].toString();
        if (pending.contains(name)) {
            return new TclException("self-referential recursion in \"unknown\" for command \"" + name + "\"");
        }
        Value namespace = Value.of(interp.namespace().fullName());
        EvalOutcome loading = EngineTask.then(
                interp.invoke(Value.of("auto_load"), words[0], namespace).of(autoLoad), found -> {
                    pending.remove(name);
                    if (found instanceof TclException error) {
                        return error.addContext("autoloading \"" + name + "\"");
                    }
                    return found instanceof Value value && value.toBoolean()
                            ? interp.invoke(words)
                            : giveUp(interp, words);
                });
        pending.add(name);
        return loading;
    }

    private static EvalOutcome giveUp(Interp interp, Value[] words) {
        Value interactive = interp.globalVariable("tcl_interactive").find();
        if (Flags.TCL_NO_TTY
                || interp.frame().level() > 0
                || !interp.scriptFile().isEmpty()
                || interactive == null
                || !interactive.toBoolean()) {
            return Namespace.invalidCommand(words[0]);
        }
        return EngineTask.thenValue(
                LibraryIndex.call(interp, "::tcl::GuessCommand", ListValue.of(words)),
                script -> script.isEmpty() ? Namespace.invalidCommand(words[0]) : interp.eval(script));
    }
}
