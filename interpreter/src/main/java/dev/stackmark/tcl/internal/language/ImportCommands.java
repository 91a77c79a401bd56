package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.math.Operator;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Import;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code namespace} that share commands between namespaces. */
final class ImportCommands {
    private ImportCommands() {}

    static void define(CommandSet commands) {
        commands.define("export", ImportCommands::export);
        commands.define("import", ImportCommands::importing);
        commands.define("forget", ImportCommands::forget);
        commands.define("origin", "name", ImportCommands::origin);
    }

    private static EvalOutcome export(Interp interp, Value[] args) {
        Namespace namespace = interp.namespace();
        if (args.length == 1) {
            return namespace.exports();
        }
        boolean clear = args[1].is("-clear");
        if (clear) {
            namespace.setExports(ListValue.of());
        }
        for (int i = clear ? 2 : 1; i < args.length; i++) {
            if (Names.isQualified(args[i].toString())) {
                throw new TclException(
                        "invalid export pattern \"" + args[i] + "\": pattern can't specify a namespace",
                        "TCL",
                        "EXPORT",
                        "INVALID");
            }
            if (!Operator.IN.test(args[i], namespace.exports())) {
                namespace.setExports(namespace.exports().plus(args[i]));
            }
        }
        return Value.empty();
    }

    private static EvalOutcome importing(Interp interp, Value[] args) {
        Namespace into = interp.namespace();
        if (args.length == 1) {
            ListValue imported = ListValue.of();
            for (CommandEntry entry : into.commands().values()) {
                if (entry.is(Import.class)) {
                    imported = imported.plus(Value.of(entry.name()));
                }
            }
            return imported;
        }
        boolean force = args[1].is("-force");
        for (int i = force ? 2 : 1; i < args.length; i++) {
            if (interp.global().commands().get("auto_import") != null) {
                interp.valueOf(interp.invoke(Value.of("::auto_import"), args[i]));
            }
            importMatching(into, args[i].toString(), force);
        }
        return Value.empty();
    }

    private static void importMatching(Namespace into, String pattern, boolean force) {
        if (pattern.isEmpty()) {
            throw new TclException("empty import pattern", "TCL", "IMPORT", "EMPTY");
        }
        Namespace from = into.holderOf(pattern);
        if (from == null) {
            throw new TclException(
                    "unknown namespace in import pattern \"" + pattern + "\"", "TCL", "LOOKUP", "NAMESPACE", pattern);
        }
        if (from == into) {
            throw Names.isQualified(pattern)
                    ? new TclException(
                            "import pattern \"" + pattern + "\" tries to import from namespace \"" + from.name()
                                    + "\" into itself",
                            "TCL",
                            "IMPORT",
                            "SELF")
                    : new TclException(
                            "no namespace specified in import pattern \"" + pattern + "\"", "TCL", "IMPORT", "ORIGIN");
        }
        for (CommandEntry entry : from.commands().values()) {
            if (Glob.matches(Names.tail(pattern), entry.name()) && from.isExported(entry.name())) {
                importOne(into, entry, pattern, force);
            }
        }
    }

    private static void importOne(Namespace into, CommandEntry entry, String pattern, boolean force) {
        CommandEntry existing = into.commands().get(entry.name());
        if (existing != null && !force) {
            if (targetOf(existing) == entry) {
                return;
            }
            throw new TclException(
                    "can't import command \"" + entry.name() + "\": already exists", "TCL", "IMPORT", "OVERWRITE");
        }
        for (CommandEntry link = targetOf(entry); link != null; link = targetOf(link)) {
            if (link == existing) {
                throw new TclException(
                        "import pattern \"" + pattern + "\" would create a loop containing command \"" + link.fullName()
                                + "\"",
                        "TCL",
                        "IMPORT",
                        "LOOP");
            }
        }
        Import.create(into, entry);
    }

    private static @Nullable CommandEntry targetOf(CommandEntry entry) {
        return entry.is(Import.class) ? ((Import) entry.command()).target() : null;
    }

    private static EvalOutcome forget(Interp interp, Value[] args) {
        for (int i = 1; i < args.length; i++) {
            String pattern = args[i].toString();
            Namespace from = interp.namespace().holderOf(pattern);
            if (from == null) {
                throw new TclException(
                        "unknown namespace in namespace forget pattern \"" + pattern + "\"",
                        "TCL",
                        "LOOKUP",
                        "NAMESPACE",
                        pattern);
            }
            for (CommandEntry entry : interp.namespace().commands().values()) {
                CommandEntry target = targetOf(entry);
                if (target == null) {
                    continue;
                }
                CommandEntry named = !Names.isQualified(pattern)
                        ? entry
                        : entry.origin().namespace() == from ? entry.origin() : target;
                if (named.namespace() == from && Glob.matches(Names.tail(pattern), named.name())) {
                    entry.delete();
                }
            }
        }
        return Value.empty();
    }

    private static EvalOutcome origin(Interp interp, Value[] args) {
        CommandEntry entry = interp.namespace().findCommand(args[1]);
        if (entry == null) {
            throw Namespace.invalidCommand(args[1]);
        }
        return Value.of(entry.origin().fullName());
    }
}
