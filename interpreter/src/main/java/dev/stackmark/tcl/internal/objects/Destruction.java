package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.events.BackgroundErrors;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Destroys an object, and before it whatever cannot live without it: the subclasses, instances and mixers of a class. It
 * keeps them on a work list, so a hierarchy may be of any depth.
 */
final class Destruction extends EngineTask {
    private enum Step {
        /** Takes the object on, unless it is on its way out already. */
        CLAIM,
        /** Runs its destructors, once its dependents are gone. */
        DESTRUCTORS,
        COMMANDS,
        NAMESPACE
    }

    private record Job(Instance object, Step step) {}

    private final Deque<Job> jobs = new ArrayDeque<>(4);
    private final Interp interp;
    private EvalOutcome result;

    private Destruction(Interp interp, EvalOutcome result) {
        super(Kind.EVAL);
        this.interp = interp;
        this.result = result;
    }

    /** Destroys the object and then gives {@code result}. The errors of destructors are background errors. */
    static EngineTask of(Instance object, EvalOutcome result) {
        Destruction destruction = new Destruction(object.system.interp, result);
        destruction.claim(object);
        return destruction;
    }

    /** Destroys all that depends on a class, which is to stop being one. */
    static EngineTask ofDependents(ObjectClass type) {
        Destruction destruction = new Destruction(type.owner().system.interp, Value.empty());
        destruction.claimDependents(type);
        return destruction;
    }

    @Override
    protected EvalOutcome start() {
        for (Job job = jobs.poll(); job != null; job = jobs.poll()) {
            Instance object = job.object;
            switch (job.step) {
                case CLAIM -> {
                    if (object.beginDying()) {
                        jobs.push(new Job(object, Step.DESTRUCTORS));
                    }
                }
                case DESTRUCTORS -> {
                    MethodCall destructors = awaitsDependents(job) ? null : takeDestructors(object);
                    if (destructors != null) {
                        return callback(new FrameShift(interp.frame(), destructors));
                    }
                }
                case COMMANDS -> {
                    object.retire();
                    jobs.push(new Job(object, Step.NAMESPACE));
                    claimTenants(object.namespace());
                }
                case NAMESPACE -> object.namespace().delete();
            }
        }
        return result;
    }

    @Override
    protected EvalOutcome resume(EvalOutcome outcome) {
        if (outcome instanceof TclException error && error.isFatal()) {
            result = error;
        } else if (!Flags.TCL_NO_EVENTS && !(outcome instanceof Value)) {
            BackgroundErrors.of(interp).report(outcome);
        }
        return start();
    }

    /** If any are left, puts the job back with them on top of it. */
    private boolean awaitsDependents(Job job) {
        ObjectClass type = job.object.asClass();
        if (type == null) {
            return false;
        }
        jobs.push(job);
        int before = jobs.size();
        claimDependents(type);
        if (jobs.size() > before) {
            return true;
        }
        jobs.pop();
        return false;
    }

    private void claimDependents(ObjectClass type) {
        for (Set<Instance> dependents : List.of(type.instances, type.subclasses, type.mixers)) {
            for (Instance dependent : dependents) {
                claim(dependent);
            }
        }
    }

    private @Nullable MethodCall takeDestructors(Instance object) {
        jobs.push(new Job(object, Step.COMMANDS));
        return object.takeDestructors();
    }

    /** Objects that a method made by name would go with the namespace anyway, but by a nested call for each. */
    private void claimTenants(Namespace namespace) {
        if (!namespace.isActive()) {
            for (CommandEntry entry : namespace.commands().values()) {
                if (entry.is(Instance.class)) {
                    claim((Instance) entry.command());
                }
            }
        }
    }

    private void claim(Instance object) {
        if (!object.isDying()) {
            jobs.push(new Job(object, Step.CLAIM));
        }
    }
}
