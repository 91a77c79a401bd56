package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command as an interpreter knows it: its name, its place, its traces and its imports. */
public final class CommandEntry {
    static final Command UNLOADED = new Command() {
        @Override
        public EvalOutcome invoke(Interp interp, Value[] args) {
            throw new IllegalStateException("the family that declared " + args[0] + " did not define it");
        }
    };

    /** Newest first. */
    List<CommandTrace> traces = List.of();

    /** Whether any of the traces is on execution. */
    boolean traced;

    /** The commands that import this one. */
    List<CommandEntry> importers = List.of();

    private Namespace namespace;
    private String name;
    private @Nullable String fullName;
    private @Nullable Value nameValue;
    private Command command;
    private @Nullable CommandSet family;
    private @Nullable String builtinName;
    private String usage = "";
    private int fewestWords;
    private int mostWords = Integer.MAX_VALUE;
    private boolean deleting;
    private boolean deleted;
    private boolean announcingRename;

    CommandEntry(Namespace namespace, String name, Command command) {
        this.namespace = namespace;
        this.name = name;
        this.command = command;
    }

    public String name() {
        return name;
    }

    public Namespace namespace() {
        return namespace;
    }

    public String fullName() {
        if (fullName == null) {
            fullName = namespace.qualify(name);
        }
        return fullName;
    }

    /** The {@link #fullName} as a value, which remembers this command from one use to the next. */
    public Value nameValue() {
        if (nameValue == null) {
            nameValue = Value.of(fullName());
        }
        return nameValue;
    }

    public Command command() {
        if (family != null) {
            family.load();
        }
        return command;
    }

    /** Whether the command is of this type. A built-in one that no script has used yet is not loaded to find out. */
    public boolean is(Class<? extends Command> type) {
        return type.isInstance(command);
    }

    /** The full name that a built-in command was first given, or null for any other command. */
    public @Nullable String builtinName() {
        return builtinName;
    }

    public boolean isDeleted() {
        return deleted;
    }

    public boolean isTraced() {
        return traced;
    }

    /** The command that this one is an import of, through any number of imports; otherwise itself. */
    public CommandEntry origin() {
        CommandEntry origin = this;
        while (origin.command instanceof Import imported) {
            origin = imported.target;
        }
        return origin;
    }

    /** Whether the usage allows a call with this many words. */
    public boolean accepts(int words) {
        command();
        return words >= fewestWords && words <= mostWords;
    }

    Command commandFor(Value[] words) {
        if (family != null) {
            family.load();
        }
        if (words.length < fewestWords || words.length > mostWords) {
            throw Usage.error(words, 1, usage);
        }
        return command;
    }

    void markBuiltin(@Nullable CommandSet declaredBy) {
        family = declaredBy;
        builtinName = fullName();
        if (namespace.isGlobal()) {
            namespace.interp.builtins.add(name);
        }
    }

    void load(Command loaded) {
        command = loaded;
        family = null;
    }

    void setUsage(String arguments) {
        usage = arguments;
        fewestWords = 1 + Usage.fewest(arguments);
        mostWords = arguments.contains("...") ? Integer.MAX_VALUE : 1 + Usage.most(arguments);
    }

    /** Newest first. */
    public List<CommandTrace> traces() {
        return traces;
    }

    public void addTrace(CommandTrace trace) {
        List<CommandTrace> more = new ArrayList<>(traces);
        more.add(0, trace);
        setTraces(more);
    }

    public void removeTrace(CommandTrace trace) {
        List<CommandTrace> fewer = new ArrayList<>(traces);
        fewer.remove(trace);
        trace.removed = true;
        setTraces(fewer);
    }

    private void setTraces(List<CommandTrace> newTraces) {
        boolean wasTraced = traced;
        traces = newTraces;
        traced = false;
        for (CommandTrace trace : traces) {
            traced |= trace.watches(CommandTrace.EXECUTION);
        }
        if (traced != wasTraced && builtinName != null) {
            namespace.interp.builtins.changed();
        }
    }

    /** Gives the command another name, which must be free. Its traces are told in the task that this may return. */
    public EvalOutcome rename(Namespace newNamespace, String newName) {
        command.checkRename(newNamespace, newName);
        Namespace oldNamespace = namespace;
        String oldName = name;
        String oldFullName = fullName();
        attach(newNamespace, newName);
        boolean nested = announcingRename;
        announcingRename = true;
        EvalOutcome told = nested ? Value.empty() : announce(CommandTrace.RENAME, oldFullName, fullName());
        return EngineTask.then(told, ignored -> {
            announcingRename = nested;
            oldNamespace.removeCommand(oldName, this);
            return Value.empty();
        });
    }

    /** Takes the command out of its namespace without deleting it, which is how it is hidden. */
    public void detach() {
        namespace.removeCommand(name, this);
    }

    /** Enters the command under a name, which must be free. */
    public void attach(Namespace newNamespace, String newName) {
        namespace = newNamespace;
        name = newName;
        fullName = null;
        nameValue = null;
        newNamespace.putCommand(this);
    }

    /** Deletes the command before it returns, running any traces by a nested call. */
    public void delete() {
        namespace.interp.run(deletion());
    }

    /** Deletes the command. If it has traces, that is done by the task which this returns. */
    public EvalOutcome deletion() {
        if (deleting) {
            detach();
            return Value.empty();
        }
        deleting = true;
        return traces.isEmpty()
                ? remove()
                : EngineTask.then(announce(CommandTrace.DELETE, null, ""), ignored -> remove());
    }

    private Value remove() {
        for (CommandTrace trace : traces) {
            trace.removed = true;
        }
        for (CommandEntry importer : new ArrayList<>(importers)) {
            importer.delete();
        }
        command.deleted();
        deleted = true;
        namespace.removeCommand(name, this);
        return Value.empty();
    }

    /** Calls the traces one after another, whatever their outcomes. */
    private EvalOutcome announce(int operation, @Nullable String oldName, String newName) {
        if (traces.isEmpty()) {
            return Value.empty();
        }
        Interp interp = namespace.interp;
        Iterator<CommandTrace> due = traces.iterator();
        return new EngineTask(EngineTask.Kind.CALLBACK) {
            @Override
            protected EvalOutcome start() {
                inCoroutine = false;
                return resume(Value.empty());
            }

            @Override
            protected EvalOutcome resume(EvalOutcome ignored) {
                while (due.hasNext() && !interp.isDeleted()) {
                    CommandTrace trace = due.next();
                    if (trace.watches(operation) && !trace.removed) {
                        Value old = Value.of(oldName == null ? fullName() : oldName);
                        Value word = Value.of(operation == CommandTrace.RENAME ? "rename" : "delete");
                        return interp.evalPrefix(trace.script(), interp.frame, old, Value.of(newName), word);
                    }
                }
                return Value.empty();
            }
        };
    }
}
