package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;

/** The subcommands {@code alias} and {@code target}. */
final class AliasCommands {
    private AliasCommands() {}

    static Value alias(Interp interp, Value[] args) {
        String usage = "slavePath slaveCmd ?masterPath masterCmd? ?arg ...?";
        Usage.check(args, 2, 2, Integer.MAX_VALUE, usage);
        Interp source = Lineage.resolve(interp, args[2]);
        if (args.length == 4) {
            return describe(source, args[3]);
        }
        if (args.length > 5) {
            Interp target = Lineage.resolve(interp, args[4]);
            return Value.of(Alias.create(source, args[3].toString(), target, ListValue.ofTail(args, 5)));
        }
        if (!args[4].isEmpty()) {
            throw Usage.error(args, 2, usage);
        }
        return delete(source, args[3]);
    }

    /** The form that a child's own command has, in which the target is the caller. */
    static Value aliasOfChild(Interp interp, Interp child, Value[] args) {
        boolean deleting = args.length > 3 && args[3].isEmpty();
        Usage.check(args, 2, 1, deleting ? 2 : Integer.MAX_VALUE, "aliasName ?targetName? ?arg ...?");
        if (args.length == 3) {
            return describe(child, args[2]);
        }
        return deleting
                ? delete(child, args[2])
                : Value.of(Alias.create(child, args[2].toString(), interp, ListValue.ofTail(args, 3)));
    }

    static Value target(Interp interp, Value[] args) {
        Usage.check(args, 2, 2, 2, "path alias");
        String token = args[3].toString();
        String described = "alias \"" + token + "\" in path \"" + args[2] + "\"";
        Alias alias = Alias.find(Lineage.resolve(interp, args[2]), token);
        if (alias == null) {
            throw new TclException(described + " not found", "TCL", "LOOKUP", "ALIAS", token);
        }
        List<String> path = Lineage.of(alias.target()).pathFrom(Lineage.of(interp));
        if (path == null) {
            throw Lineage.refusal("target interpreter for " + described + " is not my descendant", "TARGETSHROUDED");
        }
        return ListValue.ofStrings(path);
    }

    private static Value describe(Interp source, Value token) {
        Alias alias = Alias.find(source, token.toString());
        return alias == null ? Value.empty() : alias.words();
    }

    private static Value delete(Interp source, Value token) {
        Alias alias = Alias.find(source, token.toString());
        if (alias == null) {
            throw new TclException("alias \"" + token + "\" not found", "TCL", "LOOKUP", "ALIAS", token.toString());
        }
        alias.delete();
        return Value.empty();
    }
}
