package dev.stackmark.tcl.internal.objects;

import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Invocation;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Outcome;

/** A method that hands its arguments to a command, which is looked up from the object's namespace. */
final class Forward implements Behaviour {
    final ListValue prefix;

    Forward(ListValue prefix) {
        this.prefix = prefix;
    }

    @Override
    public Outcome run(MethodCall call) {
        Namespace namespace = call.self().namespace();
        Invocation invocation = call.interp().invoke(RewrittenName.rewrite(call.words(), call.firstArgument(), prefix));
        CommandEntry target = namespace.findCommand(prefix.get(0));
        return target == null ? invocation.resolvedIn(namespace) : invocation.of(target);
    }

    @Override
    public String type() {
        return "forward";
    }
}
