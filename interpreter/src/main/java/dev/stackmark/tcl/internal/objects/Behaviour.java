package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.value.EvalOutcome;

/** What a method, constructor or destructor does. */
@FunctionalInterface
public interface Behaviour {
    /** Carries out the call, or returns a task that will. */
    EvalOutcome run(MethodCall call);

    /** What {@code info class methodtype} says. */
    default String type() {
        return "java";
    }
}
