package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code interp} command. The subcommands that a child's own command shares with it are {@link Operation}s. */
public final class InterpCommand {
    private static final Choices OPTIONS = options("alias aliases bgerror cancel children create debug delete eval"
            + " exists expose hide hidden issafe invokehidden limit marktrusted recursionlimit slaves share target"
            + " transfer");

    private InterpCommand() {}

    /** Those of the space-separated {@code names} that this build has. */
    static Choices options(String names) {
        List<String> kept = new ArrayList<>();
        for (String name : names.split(" ", -1)) {
            boolean removed = switch (name) {
                case "alias", "aliases", "target" -> Flags.TCL_NO_CMDALIASES;
                case "bgerror" -> Flags.TCL_NO_EVENTS;
                case "exists", "issafe", "recursionlimit" -> false;
                default -> Flags.TCL_NO_SLAVEINTERP;
            };
            if (!removed) {
                kept.add(name);
            }
        }
        return new Choices("option", kept.toArray(new String[0]));
    }

    /** The words with the subcommand's name in full. */
    static Value[] spellOut(Choices options, Value[] given) {
        Usage.check(given, 1, 1, Integer.MAX_VALUE, "cmd ?arg ...?");
        Value[] args = given.clone();
        args[1] = Value.of(options.match(given[1]));
        return args;
    }

    public static EvalOutcome invoke(Interp interp, Value[] given) {
        Value[] args = spellOut(OPTIONS, given);
        if (!Flags.TCL_NO_CMDALIASES && args[1].is("alias")) {
            return AliasCommands.alias(interp, args);
        }
        if (!Flags.TCL_NO_CMDALIASES && args[1].is("target")) {
            return AliasCommands.target(interp, args);
        }
        if (args[1].is("exists")) {
            Usage.check(args, 2, 0, 1, "?path?");
            return Value.of(args.length == 2 || Lineage.of(interp).find(args[2]) != null);
        }
        Value managed = Flags.TCL_NO_SLAVEINTERP ? null : manage(interp, args);
        return managed != null ? managed : Operation.onPath(interp, args).run();
    }

    /** Carries out a subcommand that has no counterpart in a child's command. Gives null for any other. */
    private static @Nullable Value manage(Interp interp, Value[] args) {
        return switch (args[1].toString()) {
            case "cancel" -> cancel(interp, args);
            case "create" -> create(interp, args);
            case "delete" -> delete(interp, args);
            case "share", "transfer" -> share(interp, args);
            default -> null;
        };
    }

    private static Value create(Interp interp, Value[] args) {
        Choices switches = new Choices("option", "-safe", "--");
        boolean safe = false;
        boolean switchesEnded = false;
        Value path = null;
        for (int i = 2; i < args.length; i++) {
            if (!switchesEnded && args[i].toString().startsWith("-")) {
                switchesEnded = switches.match(args[i]).equals("--");
                safe |= !switchesEnded;
            } else if (path == null) {
                path = args[i];
            } else {
                throw Usage.error(args, 2, "?-safe? ?--? ?path?");
            }
        }
        path = path == null ? Value.of(Children.freeName(interp)) : path;
        ListValue steps = path.toList();
        int last = steps.size() - 1;
        if (last < 1) {
            Children.create(interp, (last < 0 ? path : steps.get(0)).toString(), safe);
        } else {
            Interp parent = Lineage.resolve(interp, steps.range(0, last));
            Children.create(parent, steps.get(last).toString(), safe || Lineage.isSafe(interp));
        }
        return path;
    }

    private static Value delete(Interp interp, Value[] args) {
        for (int i = 2; i < args.length; i++) {
            Interp doomed = Lineage.resolve(interp, args[i]);
            if (doomed == interp) {
                throw Lineage.refusal("cannot delete the current interpreter", "DELETESELF");
            }
            Lineage.of(doomed).delete();
        }
        return Value.empty();
    }

    private static Value cancel(Interp interp, Value[] args) {
        Choices switches = new Choices("option", "-unwind", "--");
        boolean unwind = false;
        int at = 2;
        while (at < args.length
                && args[at].toString().startsWith("-")
                && switches.match(args[at++]).equals("-unwind")) {
            unwind = true;
        }
        if (args.length > at + 2) {
            throw Usage.error(args, 2, "?-unwind? ?--? ?path? ?result?");
        }
        Interp target = at < args.length ? Lineage.resolve(interp, args[at]) : interp;
        Supervision.of(target).cancel(unwind, at + 1 < args.length ? args[at + 1] : null);
        interp.checkWatchdog();
        return Value.empty();
    }

    private static Value share(Interp interp, Value[] args) {
        Usage.check(args, 2, 3, 3, "srcPath channelId destPath");
        Interp from = Lineage.resolve(interp, args[2]);
        Interp to = Lineage.resolve(interp, args[4]);
        if (args[1].is("share")) {
            ChannelTable.share(from, args[3], to);
        } else {
            ChannelTable.transfer(from, args[3], to);
        }
        return Value.empty();
    }

    /** {@code info errorstack ?interp?}. */
    public static Value errorStack(Interp interp, Value[] args) {
        return (args.length == 1 ? interp : Lineage.resolve(interp, args[1])).lastErrorStack();
    }
}
