package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Invocation;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;

/** A method that hands its arguments to a command, which is looked up from the object's namespace. */
final class Forward implements Behaviour {
    final ListValue prefix;

    Forward(ListValue prefix) {
        this.prefix = prefix;
    }

    @Override
    public EvalOutcome run(MethodCall call) {
        Namespace namespace = call.self().namespace();
        Value[] words = RewrittenName.rewrite(call.words(), call.firstArgument(), prefix);
        CommandEntry target = Helper.unshadowed(namespace.findCommand(prefix.get(0)), prefix.get(0));
        if (target != null && target.command() == Helper.MYCLASS) {
            // The command would not find the object, since a forward has no frame of its own.
            return Helper.callClassOf(call.self(), words);
        }
        Invocation invocation = call.interp().invoke(words);
        return target == null ? invocation.resolvedIn(namespace) : invocation.of(target);
    }

    @Override
    public String type() {
        return "forward";
    }
}
