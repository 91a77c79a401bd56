package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Lists;
import dev.stackmark.tcl.internal.value.StringValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One Tcl interpreter. It is not thread-safe, though it may move between threads.
 *
 * <p>{@link #eval} and its kin only make a {@link EngineTask}. A command returns that task; only code outside any command
 * should {@link #run} it.
 */
public final class Interp {
    public final Engine engine;

    /** What compiled code has assumed about built-in commands. */
    public final Builtins builtins = new Builtins();

    CallFrame frame;
    int depth;
    int recursionLimit = 1000;

    final CommandNames commandNames = new CommandNames();

    /** Advances whenever a namespace that is not deleted yet may have lost its name. */
    int namespaceEpoch;

    @Nullable
    Coroutine coroutine;

    /** The execution traces that are watching each step. */
    final List<CommandTrace> stepTraces = new ArrayList<>(0);

    boolean inExecutionTrace;

    private final Interp root;
    private final Evaluator evaluator;
    private final Consumer<Interp> installer;
    private final Namespace global = new Namespace(this, null, "");
    private final CallFrame globalFrame = new CallFrame(this, global);
    private final Map<Class<?>, Object> services = new HashMap<>();
    private final List<Runnable> cleanups = new ArrayList<>();
    private final VariableName errorInfoName = VariableName.parse("::errorInfo");
    private final VariableName errorCodeName = VariableName.parse("::errorCode");
    private @Nullable RecentHolder recentHolder;
    private @Nullable Watchdog watchdog;
    private boolean watched;
    private boolean deleted;
    private long commandCount;
    private Value scriptFile = Value.empty();
    private ListValue lastErrorStack = ListValue.of();
    private int lastErrorLine = 1;
    private @Nullable Completion lastReturn;

    private Interp(@Nullable Interp parent, Evaluator evaluator, Consumer<Interp> installer) {
        this.root = parent == null ? this : parent.root;
        this.engine = parent == null ? new Engine() : parent.engine;
        this.evaluator = evaluator;
        this.installer = installer;
        this.frame = globalFrame;
    }

    /** {@code installer} defines the commands and variables of this interpreter and of each of its children. */
    public static Interp create(Evaluator evaluator, Consumer<Interp> installer) {
        Interp interp = new Interp(null, evaluator, installer);
        installer.accept(interp);
        return interp;
    }

    /** A new interpreter whose tasks may be mixed with this one's. {@code prepare} sees it before it has commands. */
    public Interp createChild(Consumer<Interp> prepare) {
        Interp child = new Interp(this, evaluator, installer);
        child.recursionLimit = recursionLimit;
        prepare.accept(child);
        installer.accept(child);
        return child;
    }

    /** The interpreter that this one descends from, or itself. It keeps what a whole family shares. */
    public Interp root() {
        return root;
    }

    public Namespace global() {
        return global;
    }

    public CallFrame globalFrame() {
        return globalFrame;
    }

    /** The frame whose variables are in scope. */
    public CallFrame frame() {
        return frame;
    }

    public Namespace namespace() {
        return frame.namespace;
    }

    RecentHolder recentHolder() {
        if (recentHolder == null) {
            recentHolder = new RecentHolder();
        }
        return recentHolder;
    }

    public Evaluation eval(Value script) {
        return eval(script, frame);
    }

    public Evaluation eval(Value script, CallFrame scope) {
        // A script that was put together is seldom run twice, and so is not worth compiling if it need not be.
        boolean words = script instanceof ListValue
                || (!Flags.TCL_NO_SHORTCUTS
                        && script instanceof StringValue
                        && (script.cache() == null || script.cache() instanceof ListValue)
                        && Lists.isPlainWords(script));
        return words
                ? new Invocation(EngineTask.Kind.EVAL, scope, script.toList().toArray()).asScript()
                : evaluator.script(script, scope);
    }

    public Evaluation expr(Value expression) {
        return evaluator.expression(expression, frame);
    }

    /** Runs one command in the current frame. */
    public Invocation invoke(Value... words) {
        return new Invocation(EngineTask.Kind.EVAL, frame, words);
    }

    /** Evaluates the script {@code prefix} with {@code arguments} added as further words, as traces and handlers do. */
    public Evaluation evalPrefix(Value prefix, CallFrame scope, Value... arguments) {
        if (prefix instanceof ListValue || isPlainWords(prefix.toString())) {
            return new Invocation(EngineTask.Kind.EVAL, scope, prefix.toList().followedBy(arguments, 0)).asScript();
        }
        return evaluator.script(Value.of(prefix + " " + ListValue.of(arguments)), scope);
    }

    private static boolean isPlainWords(String script) {
        for (int i = 0; i < script.length(); i++) {
            if ("$[;\n\"\\#{".indexOf(script.charAt(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Evaluates the text of a file as {@code source} does. {@code name} is the one that {@code info script} gives. */
    public EngineTask source(Source text, Value name, boolean main) {
        return new Sourcing(this, evaluator.file(text, frame, main), name);
    }

    /** Runs {@code work} by a nested call and gives its outcome, which is never a task. */
    public EvalOutcome run(EvalOutcome work) {
        return engine.run(this, work);
    }

    /** Like {@link #run}, but gives a value or throws. */
    public Value valueOf(EvalOutcome work) {
        return work instanceof Value value ? value : Completion.valueOf(run(work));
    }

    /** Calls at once the command that {@code words[0]} names from {@code from}, or else the unknown handler. */
    public EvalOutcome dispatch(Namespace from, Value[] words) {
        CommandEntry entry = from.findCommand(words[0]);
        return entry != null ? dispatch(entry, words) : from.unknown(words);
    }

    /** Calls a command at once, with its traces. */
    @Inline
    public EvalOutcome dispatch(CommandEntry entry, Value[] words) {
        commandCount++;
        if (watched || entry.traced) {
            checkWatchdog();
            if (entry.traced || (!stepTraces.isEmpty() && !inExecutionTrace)) {
                return new TracedCall(this, entry, words);
            }
        }
        return entry.commandFor(words).invoke(this, words);
    }

    /** Whether every command must go through {@link #dispatch}. */
    public boolean isWatched() {
        return watched;
    }

    /** Where a script can be stopped: at its start, and at each turn of a loop. */
    public void checkpoint() {
        if (watched || (!Flags.TCL_NO_SLAVEINTERP && engine.requests.isAnyDue())) {
            checkWatchdog();
        }
    }

    public void checkWatchdog() {
        if (!Flags.TCL_NO_SLAVEINTERP) {
            engine.requests.serve();
        }
        if (deleted) {
            throw new TclException(
                    "attempt to call eval in deleted interpreter",
                    "TCL",
                    "IDELETE",
                    "attempt to call eval in deleted interpreter");
        }
        if (watchdog != null) {
            watchdog.check();
        }
    }

    public @Nullable Watchdog watchdog() {
        return watchdog;
    }

    public void setWatchdog(@Nullable Watchdog newWatchdog) {
        watchdog = newWatchdog;
        updateWatched();
    }

    void updateWatched() {
        boolean now = deleted || watchdog != null || !stepTraces.isEmpty();
        if (now != watched) {
            watched = now;
            builtins.changed();
        }
    }

    /** A variable or array element, as named from the current frame. */
    public VariableRef variable(Value name) {
        return VariableName.in(frame, name);
    }

    /** A variable or array element, as named from the global frame. */
    public VariableRef globalVariable(String name) {
        return new VariableRef(globalFrame, VariableName.parse(name));
    }

    /** Shows an error that has been caught in {@code errorInfo}, {@code errorCode} and {@code info errorstack}. */
    public void publish(TclException error) {
        lastErrorStack = error.errorStack();
        lastErrorLine = error.line();
        try {
            new VariableRef(globalFrame, errorInfoName).set(Value.of(error.errorInfo()));
            new VariableRef(globalFrame, errorCodeName).set(error.errorCode());
        } catch (TclException unwritable) {
            // A script may have made arrays of these; the error in hand matters more.
        }
    }

    /** The line of the error last caught, which one that is raised again with its {@code errorInfo} keeps. */
    public int lastErrorLine() {
        return lastErrorLine;
    }

    public ListValue lastErrorStack() {
        return lastErrorStack;
    }

    /** Gives the result of a successful {@code return}, and keeps its options for a {@code catch} that receives it. */
    public EvalOutcome settle(EvalOutcome outcome) {
        if (outcome instanceof Completion completion && completion.level() == 0 && completion.code() == Completion.OK) {
            lastReturn = completion.options().size() == 0 ? null : completion;
            return completion.result();
        }
        return outcome;
    }

    /** The return options of a finished outcome, those that {@link #settle} kept included. */
    public DictValue optionsOf(EvalOutcome outcome) {
        Completion kept = lastReturn;
        lastReturn = null;
        return Completion.optionsOf(kept != null && kept.result() == outcome ? kept : outcome);
    }

    /** A number that moves whenever any name may have come to mean another command. */
    public int commandChanges() {
        return commandNames.allChanges();
    }

    public long commandCount() {
        return commandCount;
    }

    /** How many evaluations are in progress. */
    public int depth() {
        return depth;
    }

    public int recursionLimit() {
        return recursionLimit;
    }

    public void setRecursionLimit(int limit) {
        recursionLimit = limit;
    }

    public @Nullable Coroutine coroutine() {
        return coroutine;
    }

    public Value scriptFile() {
        return scriptFile;
    }

    public void setScriptFile(Value name) {
        scriptFile = name;
    }

    /** The state that a subsystem keeps for this interpreter, if it has any yet. */
    public <T> @Nullable T find(Class<T> type) {
        return type.cast(services.get(type));
    }

    /** The state that a subsystem keeps for this interpreter, made on first use. */
    public <T> T service(Class<T> type, Function<Interp, ? extends T> factory) {
        T service = find(type);
        return service != null ? service : provide(type, factory.apply(this));
    }

    public <T> T provide(Class<T> type, T service) {
        services.put(type, service);
        return service;
    }

    public Regexps regexps() {
        Regexps regexps = find(Regexps.class);
        if (regexps == null) {
            throw new TclException(
                    "this interpreter was built without regular expressions", "TCL", "UNSUPPORTED", "REGEXP");
        }
        return regexps;
    }

    /** Has {@code cleanup} run when the interpreter is deleted, after its commands and variables. Last in, first run. */
    public void onDelete(Runnable cleanup) {
        cleanups.add(cleanup);
    }

    public boolean isDeleted() {
        return deleted;
    }

    public void delete() {
        if (deleted) {
            return;
        }
        deleted = true;
        updateWatched();
        Teardown.of(global);
        while (!cleanups.isEmpty()) {
            cleanups.remove(cleanups.size() - 1).run();
        }
    }
}
