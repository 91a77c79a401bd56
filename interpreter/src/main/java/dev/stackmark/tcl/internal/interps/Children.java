package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.channel.ChannelTable;
import dev.stackmark.tcl.internal.host.Environment;
import dev.stackmark.tcl.internal.host.HostVariables;
import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.language.Precision;
import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.List;

/** Creates child interpreters, trusted and safe. */
public final class Children {
    private static final String UNSAFE_COMMANDS =
            "cd encoding exec exit fconfigure file glob load open pwd socket source unload";

    /** Every other subcommand of {@code file} is hidden, so that a new one is unsafe until it is listed here. */
    private static final List<String> HARMLESS_FILE_COMMANDS =
            List.of("channels", "join", "pathtype", "separator", "split", "system");

    private Children() {}

    /** The child of a safe interpreter is always safe. */
    public static Interp create(Interp parent, String name, boolean safe) {
        Lineage above = Lineage.of(parent);
        if (above.children.get(name) != null) {
            throw new TclException("interpreter named \"" + name + "\" already exists, cannot create");
        }
        boolean confined = safe || above.safe;
        Interp child = parent.createChild(fresh -> {
            Lineage.of(fresh).safe = confined;
            if (confined) {
                fresh.provide(Sandbox.class, new Sandbox());
            }
        });
        Lineage lineage = Lineage.of(child);
        lineage.debugFrame = !confined && Environment.of(child).variables().containsKey("TCL_INTERP_DEBUG_FRAME");
        child.globalVariable("tcl_interactive").set(Value.of(0));
        if (confined) {
            confine(child);
        }
        lineage.command = parent.global().createHolderOf(name).define(Names.tail(name), new ChildCommand(lineage));
        above.adopt(name, lineage);
        Supervision.update(lineage);
        return child;
    }

    /** Takes from an interpreter and its descendants what a safe one would not have been given. */
    public static void makeSafe(Interp interp) {
        for (Lineage member : Lineage.of(interp).family()) {
            if (!member.safe) {
                member.safe = true;
                ChannelTable.of(member.interp).dropStandardChannels();
                member.interp.provide(Sandbox.class, new Sandbox());
                HostVariables.remove(member.interp);
                Packages.of(member.interp).setUnknownHandler(Value.empty());
                confine(member.interp);
            }
        }
    }

    /** A name that is neither a child's nor a command's. */
    static String freeName(Interp parent) {
        for (int number = 0; ; number++) {
            String name = "interp" + number;
            if (parent.namespace().findCommand(name) == null
                    && Lineage.of(parent).children.get(name) == null) {
                return name;
            }
        }
    }

    private static void confine(Interp child) {
        Precision.lock(child);
        HiddenCommands hidden = HiddenCommands.of(child);
        for (String name : UNSAFE_COMMANDS.split(" ", -1)) {
            CommandEntry entry = child.global().commands().get(name);
            if (entry != null) {
                if (entry.is(Ensemble.class)) {
                    // Fixes the list of subcommands now, so that an alias can later stand in for one.
                    ((Ensemble) entry.command()).map();
                }
                hidden.hide(entry, name);
            }
        }
        Namespace file = child.global().find("::tcl::file");
        for (CommandEntry entry :
                file == null ? List.<CommandEntry>of() : file.commands().values()) {
            if (!HARMLESS_FILE_COMMANDS.contains(entry.name())) {
                forbid(entry, hidden);
            }
        }
        CommandEntry directories = child.global().findCommand("::tcl::encoding::dirs");
        if (directories != null) {
            forbid(directories, hidden);
        }
    }

    /** Hides a subcommand, and leaves one in its place that says so. */
    private static void forbid(CommandEntry subcommand, HiddenCommands hidden) {
        Namespace ensemble = subcommand.namespace();
        String name = subcommand.name();
        hidden.hide(subcommand, "tcl:" + ensemble.name() + ":" + name);
        ensemble.declare(
                name,
                commands -> commands.define(name, (interp, args) -> {
                    throw new TclException(
                            "not allowed to invoke subcommand " + name + " of " + ensemble.name(),
                            "TCL",
                            "SAFE",
                            "SUBCOMMAND");
                }));
    }
}
