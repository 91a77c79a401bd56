package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.objects.ObjectSystem;
import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.packages.Scripts;
import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.stacks.StackCommand;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;
import java.util.function.Function;

/** TclOO and the packages of objects. Naming a family here loads nothing of it. */
enum ObjectFeatures implements CommandSet.Family {
    OO,
    INFO;

    static void install(Interp interp) {
        if (!Flags.TCL_NO_OO) {
            interp.global().findOrCreate("::oo").fillLazily(OO);
            interp.global().findOrCreate("::tcl::info").fillLazily(INFO);
            Packages.of(interp).provide("TclOO", ObjectSystem.VERSION);
        }
        // In C Tcl these two are extensions, so a build that cannot load any has neither.
        if (!Flags.TCL_NO_PACKAGES && !Flags.TCL_NO_LOADCMD) {
            Packages.of(interp).bundle("struct::stack", "2", new StackLoader());
        }
        if (!Flags.TCL_NO_PACKAGES && !Flags.TCL_NO_LOADCMD && !Flags.TCL_NO_OO) {
            Packages.of(interp).bundle("tko", "0.3", new Scripts("tko.tcl", "tko-object.tcl"));
        }
    }

    @Override
    public void define(CommandSet commands) {
        if (!Flags.TCL_NO_OO && this == OO) {
            ObjectSystem.install(commands.namespace());
        } else if (!Flags.TCL_NO_OO) {
            commands.define("object", new Introspection("::oo::InfoObject"));
            commands.define("class", new Introspection("::oo::InfoClass"));
        }
    }

    /** A class of its own, since a method reference would have to be linked at start-up. */
    private static final class StackLoader implements Function<Interp, EvalOutcome> {
        @Override
        public EvalOutcome apply(Interp interp) {
            return StackCommand.install(interp);
        }
    }

    /** Hands a subcommand of {@code info} to an ensemble in {@code ::oo}, which other uses of {@code info} leave unloaded. */
    private static final class Introspection implements Command {
        private final ListValue ensemble;

        Introspection(String ensemble) {
            this.ensemble = ListValue.ofStrings(ensemble);
        }

        @Override
        public EvalOutcome invoke(Interp interp, Value[] args) {
            CommandEntry target = interp.global().findCommand(ensemble.get(0));
            if (target == null) {
                throw Namespace.invalidCommand(ensemble.get(0));
            }
            return interp.dispatch(target, RewrittenName.rewrite(args, 1, ensemble));
        }
    }
}
