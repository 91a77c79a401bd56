package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A coroutine, and the command that resumes it. It is a stretch of the chain of tasks: a yield cuts that stretch off the
 * chain, and a resumption splices it back on.
 */
public final class Coroutine implements Command {
    private final Interp interp;
    private final Base base;
    private @Nullable CommandEntry entry;

    /** The task that waits for the result of the yield; null while the coroutine runs. */
    private @Nullable EngineTask suspended;

    private boolean takesList;

    /** The state of whichever side is not running: the resumer's while the coroutine runs, and else its own. */
    private CallFrame otherFrame;

    private int otherDepth;
    private @Nullable Coroutine resumer;
    private boolean resumerMayYield;

    private Coroutine(Interp interp, Value[] words) {
        this.interp = interp;
        this.otherFrame = interp.globalFrame();
        this.otherDepth = interp.depth;
        this.base = new Base(new Invocation(EngineTask.Kind.CALL, otherFrame, words)
                .resolvedIn(interp.namespace())
                .logged());
    }

    /** Defines the command, and gives the task that runs {@code words} up to their first yield. */
    public static EngineTask start(Namespace holder, String name, Value[] words) {
        Coroutine coroutine = new Coroutine(holder.interp, words);
        coroutine.entry = holder.define(name, coroutine);
        return coroutine.base;
    }

    /** The command's name, or the empty string once it is deleted. */
    public String name() {
        return entry == null || entry.isDeleted() ? "" : entry.fullName();
    }

    /** Whether it waits in {@code yieldto}, and so takes any number of arguments. */
    public boolean takesList() {
        return takesList;
    }

    public boolean isSuspended() {
        return suspended != null;
    }

    /** Suspends the coroutine and gives {@code value} to its resumer. */
    public EngineTask yieldValue(Value value) {
        return new Suspension(value, null);
    }

    /** Suspends the coroutine and runs {@code words} in its resumer's place. */
    public EngineTask yieldTo(Value[] words) {
        return new Suspension(Value.empty(), words);
    }

    /** Has a suspended coroutine run {@code words} first thing when it is resumed. Their outcome is that of the yield. */
    public void inject(Value[] words) {
        EngineTask injected = new EngineTask(EngineTask.Kind.CALL) {
            @Override
            protected EvalOutcome start() {
                return become(interp.invoke(words));
            }

            @Override
            protected EvalOutcome resume(EvalOutcome input) {
                return input instanceof Value ? start() : input;
            }
        };
        injected.caller = suspended;
        injected.inCoroutine = true;
        suspended = injected;
    }

    @Override
    public EvalOutcome invoke(Interp caller, Value[] args) {
        if (suspended == null) {
            throw new TclException("coroutine \"" + args[0] + "\" is already running", "TCL", "COROUTINE", "BUSY");
        }
        if (takesList) {
            return new Resumption(ListValue.ofTail(args, 1));
        }
        Usage.check(args, 1, 0, 1, "?arg?");
        return new Resumption(args.length == 2 ? args[1] : Value.empty());
    }

    /** Unwinds a suspended coroutine, so that its locals are unset, with an error that nothing in it can catch. */
    @Override
    public void deleted() {
        if (suspended != null) {
            interp.run(new Resumption(new TclException("coroutine deleted").setFatal(true)));
        }
    }

    private void swapSides(@Nullable Coroutine nowRunning) {
        CallFrame frame = interp.frame;
        int depth = interp.depth;
        interp.frame = otherFrame;
        interp.depth = otherDepth;
        otherFrame = frame;
        otherDepth = depth;
        resumer = interp.coroutine;
        interp.coroutine = nowRunning;
    }

    /** The outermost task of the coroutine. Its caller is whoever resumed it last. */
    private final class Base extends EngineTask {
        private final EngineTask body;

        Base(EngineTask body) {
            super(Kind.CALL);
            this.body = body;
        }

        @Override
        protected EvalOutcome start() {
            resumerMayYield = inCoroutine;
            inCoroutine = true;
            swapSides(Coroutine.this);
            return body;
        }

        @Override
        void abandon() {
            swapSides(resumer);
        }

        @Override
        protected EvalOutcome resume(EvalOutcome outcome) {
            swapSides(resumer);
            if (entry != null && !entry.isDeleted()) {
                entry.delete();
            }
            return outcome;
        }
    }

    /** Finishes into the suspended task instead of its own caller. */
    private final class Resumption extends EngineTask {
        private final EvalOutcome input;

        Resumption(EvalOutcome input) {
            super(Kind.CALL);
            this.input = input;
        }

        @Override
        protected EvalOutcome start() {
            resumerMayYield = inCoroutine;
            base.caller = caller;
            caller = suspended;
            suspended = null;
            swapSides(Coroutine.this);
            return input;
        }
    }

    /** Finishes into the resumer instead of its own caller. */
    private final class Suspension extends EngineTask {
        private final Value value;
        private final Value @Nullable [] handOver;

        Suspension(Value value, Value @Nullable [] handOver) {
            super(Kind.CALL);
            this.value = value;
            this.handOver = handOver;
        }

        @Override
        protected EvalOutcome start() {
            if (!inCoroutine) {
                throw new TclException("cannot yield: C stack busy", "TCL", "COROUTINE", "CANT_YIELD");
            }
            Namespace namespace = interp.namespace();
            suspended = caller;
            takesList = handOver != null;
            caller = base.caller;
            base.caller = null;
            inCoroutine = resumerMayYield;
            swapSides(resumer);
            if (entry != null && entry.isDeleted()) {
                deleted();
            }
            return handOver == null
                    ? value
                    : become(new Invocation(Kind.CALL, interp.frame, handOver).resolvedIn(namespace));
        }
    }
}
