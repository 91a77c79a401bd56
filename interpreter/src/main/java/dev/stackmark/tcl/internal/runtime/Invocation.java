package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.Characters;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs one command whose words are known, with no parsing or substitution. */
public final class Invocation extends Evaluation {
    /** How much of a command {@code errorInfo} shows. */
    public static final int LONGEST_COMMAND_SHOWN = 150;

    private final Value[] words;
    private Namespace lookup;
    private @Nullable CommandEntry entry;
    private boolean logged;
    private boolean script;
    private boolean tailCall;

    public Invocation(Kind kind, CallFrame frame, Value... words) {
        super(kind, frame);
        this.words = words;
        this.lookup = frame.namespace;
    }

    /** Looks the name up from {@code namespace}, though the command still runs in the frame given. */
    public Invocation resolvedIn(Namespace namespace) {
        lookup = namespace;
        return this;
    }

    /** Runs this very command, whatever the first word says: a hidden one, for example. */
    public Invocation of(CommandEntry command) {
        entry = command;
        return this;
    }

    /** Makes the command show in {@code errorInfo}. */
    public Invocation logged() {
        logged = true;
        return this;
    }

    /** Makes the command show in {@code info frame} as well, since it stands for a script. */
    public Invocation asScript() {
        script = true;
        return logged();
    }

    /** Lets the command take this task's place, so that a chain of such calls takes no room. */
    public Invocation asTailCall() {
        tailCall = true;
        return this;
    }

    /** The words, if this stands for a script. */
    public @Nullable Value script() {
        return script ? ListValue.of(words) : null;
    }

    @Override
    protected EvalOutcome start() {
        enter(1);
        EvalOutcome outcome;
        try {
            outcome = words.length == 0
                    ? Value.empty()
                    : entry == null ? interp.dispatch(lookup, words) : interp.dispatch(entry, words);
        } catch (TclException error) {
            outcome = error;
        }
        if (outcome instanceof EngineTask) {
            return tailCall ? become(leave(outcome)) : outcome;
        }
        return resume(outcome);
    }

    @Override
    protected EvalOutcome resume(EvalOutcome outcome) {
        if (logged && outcome instanceof TclException error) {
            Value command = ListValue.of(words);
            error.logCommand(Characters.ellipsize(command.toString(), LONGEST_COMMAND_SHOWN), 1);
            addToErrorStack(error, command);
        }
        return leave(outcome);
    }
}
