package dev.stackmark.tcl;

import dev.stackmark.tcl.internal.boot.Features;
import dev.stackmark.tcl.internal.channel.StandardStreams;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.flags.Flatten;
import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.flags.OutOfLine;
import dev.stackmark.tcl.internal.interps.Alias;
import dev.stackmark.tcl.internal.interps.Children;
import dev.stackmark.tcl.internal.interps.HiddenCommands;
import dev.stackmark.tcl.internal.interps.Lineage;
import dev.stackmark.tcl.internal.interps.StaticPackages;
import dev.stackmark.tcl.internal.interps.Supervision;
import dev.stackmark.tcl.internal.objects.ObjectSystem;
import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.parse.Source;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.ExitRequest;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.DoubleValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Tcl 8.6 interpreter.
 *
 * <pre>{@code
 * try (Interpreter tcl = Interpreter.create()) {
 *     tcl.define("twice", (interpreter, arguments) -> 2 * arguments.get(0).asLong());
 *     long answer = tcl.eval("twice 21").asLong();
 * }
 * }</pre>
 *
 * <p>Wherever a method takes an {@code Object}, it converts it as {@link TclValue#of} does. A script that fails throws
 * {@link TclError}, and one that calls {@code exit} throws {@link TclExit}; the interpreter still works after either.
 *
 * <p>An interpreter and its descendants may be used by one thread at a time. Unrelated interpreters may run at once.
 */
public final class Interpreter implements AutoCloseable {
    final Interp interp;

    private Interpreter(Interp interp) {
        this.interp = interp;
    }

    /** Creates a trusted interpreter, whose scripts can do whatever this process can. */
    public static Interpreter create() {
        Interp interp = Features.newInterp();
        if (!Flags.TCL_NO_LOADCMD) {
            interp.provide(Packages.Finder.class, new Extensions());
        }
        return of(interp);
    }

    /** Like {@link #create()}, with these streams as the standard channels of it and its children. It never closes them. */
    public static Interpreter create(InputStream in, OutputStream out, OutputStream err) {
        Interpreter tcl = create();
        tcl.interp.provide(StandardStreams.class, new StandardStreams(in, out, err, false));
        return tcl;
    }

    static Interpreter of(Interp interp) {
        Interpreter known = interp.find(Interpreter.class);
        return known != null ? known : interp.provide(Interpreter.class, new Interpreter(interp));
    }

    /** Evaluates a script: at global level, or within a {@link TclCommand} in the frame of its caller. */
    @Flatten
    public TclValue eval(String script) {
        return run(interp.eval(Value.of(script)));
    }

    /** Like {@link #eval(String)}. The value keeps its compiled form, so this is the quicker way to repeat a script. */
    @Flatten
    public TclValue eval(TclValue script) {
        return run(interp.eval(script.value));
    }

    /** Like {@link #eval(String)}, at global level even within a command. */
    public TclValue evalGlobal(String script) {
        return run(interp.eval(Value.of(script), interp.globalFrame()));
    }

    /** Runs one command, with no substitution in its words. This is the way to pass data that needs no quoting. */
    public TclValue call(@Nullable Object... words) {
        return run(interp.invoke(TclValue.unwrapAll(words)));
    }

    /** Evaluates text as {@code source} would if it had read it from that file. */
    public TclValue evalSource(String script, String fileName) {
        return run(interp.source(Source.ofFile(script, fileName), Value.of(fileName), false));
    }

    /** Evaluates an expression, as {@code expr} does. */
    public TclValue expr(String expression) {
        return run(interp.expr(Value.of(expression)));
    }

    /** Evaluates an expression whose result is a number, and drops any fraction. */
    public long exprLong(String expression) {
        TclValue result = expr(expression);
        return result.value.asNumber() instanceof DoubleValue
                ? call("::tcl::mathfunc::entier", result).asLong()
                : result.asLong();
    }

    /** Evaluates an expression whose result is a number. */
    public double exprDouble(String expression) {
        return expr(expression).asDouble();
    }

    /** Evaluates an expression whose result is a number or a word such as {@code yes}. */
    public boolean exprBoolean(String expression) {
        return expr(expression).asBoolean();
    }

    /** Reads a variable, or an array element such as {@code colour(sky)}, in the frame that {@code eval} would use. */
    public TclValue getVariable(String name) {
        return attempt(() -> interp.variable(Value.of(name)).read());
    }

    /** Like {@link #getVariable}, but empty if the variable does not exist. */
    public Optional<TclValue> findVariable(String name) {
        boolean exists = attempt(() -> interp.variable(Value.of(name)).exists()).asBoolean();
        return exists ? Optional.of(getVariable(name)) : Optional.empty();
    }

    /** Sets a variable or an array element, creating it if need be. */
    public void setVariable(String name, @Nullable Object value) {
        attempt(() -> interp.variable(Value.of(name)).write(TclValue.unwrap(value)));
    }

    /** Removes a variable or an array element, if it exists. */
    public void unsetVariable(String name) {
        attempt(() -> interp.variable(Value.of(name)).unset(false));
    }

    /**
     * Makes a global variable stand for a Java value: each read asks {@code getter}, and each write goes to {@code setter}.
     * A value that is not of the type, or that the setter refuses by throwing, fails the write. {@code unset} does nothing.
     *
     * @param type a number, {@code Boolean}, {@code Character}, {@code String}, {@code TclValue}, an enum or an array
     * @param setter null for a variable that scripts can only read
     */
    public <T> TclRegistration linkVariable(
            String name, Class<T> type, Supplier<? extends @Nullable T> getter, @Nullable Consumer<? super T> setter) {
        if (Flags.TCL_NO_LOADCMD) {
            throw compiledOut("extensions");
        }
        return LinkedVariable.link(interp, name, type, getter, setter);
    }

    /** Calls {@code listener} after each write or unset of a global variable. What it throws fails the write. */
    public TclRegistration watchVariable(String name, Runnable listener) {
        if (Flags.TCL_NO_LOADCMD) {
            throw compiledOut("extensions");
        }
        return VariableWatch.watch(interp, name, listener);
    }

    /** Defines or replaces a command. Namespaces in its name are created. */
    public void define(String name, TclCommand command) {
        interp.global().createHolderOf(name).define(Names.tail(name), behaviourOf(command));
    }

    /**
     * Like {@link #define(String, TclCommand)}, and runs {@code onDelete} when the command is deleted or replaced, or the
     * interpreter is closed; nobody hears of its errors. Closing the result deletes the command, whatever its name is by then.
     */
    public TclRegistration define(String name, TclCommand command, Runnable onDelete) {
        if (Flags.TCL_NO_LOADCMD) {
            throw compiledOut("extensions");
        }
        return new JavaCommand(interp, name, behaviourOf(command), onDelete);
    }

    private Command behaviourOf(TclCommand command) {
        return (caller, args) -> {
            try {
                return TclTask.outcomeOf(command.invoke(this, TclValue.wrapAll(args, 1)), interp);
            } catch (RuntimeException thrown) {
                return TclError.outcomeOf(thrown);
            }
        };
    }

    /** The event loop, which this interpreter shares with its relatives. */
    public TclEventLoop events() {
        if (Flags.TCL_NO_LOADCMD || Flags.TCL_NO_EVENTS) {
            throw compiledOut("extensions or events");
        }
        return new LoopHandle(interp);
    }

    /** The Java state of this type that is attached to the interpreter. */
    public <T> Optional<T> attachment(Class<T> type) {
        return Optional.ofNullable(interp.find(type));
    }

    /** Attaches Java state, replacing any of the same type. */
    public <T> void attach(Class<T> type, T state) {
        interp.provide(type, state);
    }

    /** Creates a TclOO class, whose name is relative to the global namespace. */
    public TclClass defineClass(String name, String... superclasses) {
        if (Flags.TCL_NO_OO) {
            throw compiledOut("TclOO");
        }
        return TclError.translating(() -> ClassHandle.define(this, name, superclasses));
    }

    /** The TclOO class of this name, whether Java or a script created it. Throws a {@link TclError} if there is none. */
    public TclClass lookUpClass(String name) {
        if (Flags.TCL_NO_OO) {
            throw compiledOut("TclOO");
        }
        return new ClassHandle(
                this, TclError.translating(() -> ObjectSystem.of(interp).requireClass(Value.of(name))));
    }

    /** Like {@link #lookUpClass(String)}, for any object. */
    public TclObject lookUpObject(String name) {
        if (Flags.TCL_NO_OO) {
            throw compiledOut("TclOO");
        }
        return new ObjectHandle(
                this, TclError.translating(() -> ObjectSystem.of(interp).require(Value.of(name))));
    }

    /**
     * Makes a package available to {@code load {} name} in this interpreter and all its relatives. An initializer runs
     * once in each interpreter that loads it.
     *
     * @param safeInitializer is used for safe interpreters; with null they cannot load the package
     */
    public void registerPackage(
            String name, Consumer<Interpreter> initializer, @Nullable Consumer<Interpreter> safeInitializer) {
        if (Flags.TCL_NO_LOADCMD) {
            throw compiledOut("load");
        }
        StaticPackages.of(interp)
                .register(name, loader(initializer), safeInitializer == null ? null : loader(safeInitializer));
    }

    static Function<Interp, EvalOutcome> loader(Consumer<Interpreter> initializer) {
        return target -> {
            try {
                initializer.accept(of(target));
                return Value.empty();
            } catch (RuntimeException thrown) {
                return TclError.outcomeOf(thrown);
            }
        };
    }

    /** Creates a child, as {@code interp create} does. It is safe if this interpreter is. */
    public Interpreter createChild(String name) {
        return createChild(name, false);
    }

    /** Creates a child that reaches no file, process, socket or environment variable except through its aliases. */
    public Interpreter createSafeChild(String name) {
        return createChild(name, true);
    }

    private Interpreter createChild(String name, boolean safe) {
        if (Flags.TCL_NO_SLAVEINTERP) {
            throw compiledOut("child interpreters");
        }
        return of(TclError.translating(() -> Children.create(interp, name, safe)));
    }

    /** The child of this name, whether Java or a script created it. */
    public Optional<Interpreter> child(String name) {
        return Optional.ofNullable(Lineage.of(interp).find(ListValue.ofStrings(name)))
                .map(child -> of(child.interp));
    }

    /** The interpreter whose child this is. */
    public Optional<Interpreter> parent() {
        return Optional.ofNullable(Lineage.of(interp).parent()).map(parent -> of(parent.interp));
    }

    /** The names that lead from the topmost interpreter to this one. */
    public List<String> path() {
        return Objects.requireNonNull(Lineage.of(interp).pathFrom(Lineage.of(interp.root())));
    }

    /** Whether this is a safe interpreter. */
    public boolean isSafe() {
        return Lineage.isSafe(interp);
    }

    /**
     * Makes this interpreter and its descendants safe: it hides the unsafe commands, and removes the standard channels,
     * {@code env} and the details of the host. Whatever else scripts or Java have given it stays, be that an open file, an
     * alias or {@code exec} under another name. So call this first, or use {@link #createSafeChild}.
     */
    public void makeSafe() {
        if (Flags.TCL_NO_SLAVEINTERP) {
            throw compiledOut("safe interpreters");
        }
        Children.makeSafe(interp);
    }

    /** Defines {@code name} here as a call of {@code command} in {@code target}, which must be this one or a relative. */
    public void alias(String name, Interpreter target, String command, @Nullable Object... leadingArguments) {
        if (Flags.TCL_NO_CMDALIASES) {
            throw compiledOut("aliases");
        }
        if (target.interp.root() != interp.root()) {
            throw new IllegalArgumentException("the target of an alias must be in the same family of interpreters");
        }
        ListValue words = ListValue.ofStrings(command).plus(TclValue.unwrapAll(leadingArguments), 0);
        TclError.translating(() -> Alias.create(interp, name, target.interp, words));
    }

    /** What the alias that was created under this name calls. */
    public Optional<TclAlias> findAlias(String name) {
        Alias alias = Flags.TCL_NO_CMDALIASES ? null : Alias.find(interp, name);
        return alias == null
                ? Optional.empty()
                : Optional.of(new TclAlias(of(alias.target()), new TclValue(alias.words()).asList()));
    }

    /** Takes a global command out of the reach of this interpreter's scripts. */
    public void hide(String command, String hiddenName) {
        TclError.translating(() -> hiddenCommands().hide(command, hiddenName));
    }

    /** Makes a hidden command an ordinary one again. */
    public void expose(String hiddenName, String command) {
        TclError.translating(() -> hiddenCommands().expose(hiddenName, command));
    }

    /** Like {@link #call}, for a hidden command. */
    public TclValue callHidden(String hiddenName, @Nullable Object... arguments) {
        Value[] words = ListValue.ofStrings(hiddenName).followedBy(TclValue.unwrapAll(arguments), 0);
        return attempt(() -> hiddenCommands().invoke(interp.frame(), words));
    }

    private HiddenCommands hiddenCommands() {
        if (Flags.TCL_NO_SLAVEINTERP) {
            throw compiledOut("hidden commands");
        }
        return HiddenCommands.of(interp);
    }

    /**
     * Lets this interpreter and its descendants run {@code count} more commands. After that every script fails, past any
     * {@code catch}, until the limit is set anew or removed.
     */
    public void limitCommands(long count) {
        supervision().allowCommands(count);
    }

    /** Like {@link #limitCommands}, for the time from now on. The clock is read between commands and during waits. */
    public void limitTime(Duration allowed) {
        supervision().stopAt(Instant.now().plus(allowed).toEpochMilli());
    }

    /** Removes the limits on commands and on time. */
    public void removeLimits() {
        supervision().allowCommands(Supervision.UNLIMITED);
        supervision().stopAt(Supervision.UNLIMITED);
    }

    /**
     * Stops the script that this interpreter is running: it fails past any {@code catch}, with an error code that begins
     * {@code TCL CANCEL}. Any thread may call this. It does nothing if no script is running, and later ones run as usual.
     *
     * <p>Interrupting the interpreter's thread does the same to every script, until the interrupt is cleared. That also
     * ends a wait for a pipe, socket or process.
     */
    public void cancel() {
        if (Flags.TCL_NO_SLAVEINTERP) {
            throw compiledOut("cancellation");
        }
        interp.engine.requests.add(new Cancellation(interp));
    }

    /** A record, so that asking twice leaves one request. */
    private record Cancellation(Interp target) implements Runnable {
        @Override
        public void run() {
            Supervision.of(target).cancelRunning();
        }
    }

    private Supervision supervision() {
        if (Flags.TCL_NO_SLAVEINTERP) {
            throw compiledOut("limits");
        }
        return Supervision.of(interp);
    }

    /** How often a script of this family has run out of Java stack. Each time it got a Tcl error, which it may have caught. */
    public long stackOverflows() {
        return interp.engine.overflows();
    }

    /** The latest of the overflows that {@link #stackOverflows} counts. */
    public Optional<StackOverflowError> lastStackOverflow() {
        return Optional.ofNullable(interp.engine.lastOverflow());
    }

    /** Deletes the interpreter and its descendants, and closes the channels that only they have open. */
    @Override
    public void close() {
        try {
            Lineage.of(interp).delete();
        } catch (ExitRequest exit) {
            throw new TclExit(exit.status());
        }
    }

    /** Whether it has been closed, or deleted by a script. */
    public boolean isClosed() {
        return interp.isDeleted();
    }

    /** Runs an operation where its errors, and those of the traces that it fires, become outcomes. */
    TclValue attempt(Supplier<EvalOutcome> operation) {
        return run(TclTask.deferred(operation));
    }

    @Inline
    private TclValue run(EvalOutcome work) {
        if (!Flags.TCL_NO_SLAVEINTERP && interp.engine.top() == null) {
            interp.engine.requests.discard();
        }
        EvalOutcome outcome;
        try {
            outcome = interp.run(work);
        } catch (ExitRequest exit) {
            throw new TclExit(exit.status());
        }
        return resultOf(outcome);
    }

    @OutOfLine
    private TclValue resultOf(EvalOutcome outcome) {
        if (outcome instanceof Value value) {
            return new TclValue(value);
        }
        if (interp.engine.top() != null) {
            throw new TclError(outcome);
        }
        try {
            return new TclValue(Completion.valueOf(outcome));
        } catch (TclException error) {
            if (!interp.isDeleted()) {
                interp.publish(error);
            }
            throw new TclError(error);
        }
    }

    private static UnsupportedOperationException compiledOut(String feature) {
        return new UnsupportedOperationException("this interpreter was built without " + feature);
    }
}
