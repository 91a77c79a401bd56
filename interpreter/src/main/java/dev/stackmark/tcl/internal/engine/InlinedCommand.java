package dev.stackmark.tcl.internal.engine;

import dev.stackmark.tcl.internal.parse.Literal;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A command that was compiled in line, on the assumption that its name means a certain built-in one.
 *
 * @param subcommand with an ensemble, the word that was assumed to lead to {@code target}
 */
public record InlinedCommand(
        Value name,
        CommandEntry entry,
        @Nullable String subcommand,
        CommandEntry target,
        Region.Statement region,
        Label start,
        Label end,
        int destination) {

    boolean holdsIn(Namespace namespace) {
        if (namespace.interp.isWatched()
                || namespace.findCommand(name) != entry
                || entry.isTraced()
                || target.isTraced()) {
            return false;
        }
        return subcommand == null || ((Ensemble) entry.command()).fixedTarget(subcommand) == target;
    }

    /** An instruction that evaluates the command's text afresh, and then goes on after the code it stands in for. */
    Instruction replacement() {
        Instruction evaluate = new Evaluate.Afresh(new Literal(region.text));
        evaluate.region = region;
        evaluate.destination = destination;
        evaluate.next = end.position;
        return evaluate;
    }
}
