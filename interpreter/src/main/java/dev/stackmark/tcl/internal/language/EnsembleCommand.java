package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.Objects;

/** {@code namespace ensemble}. */
final class EnsembleCommand {
    private static final Choices SUBCOMMANDS = new Choices("subcommand", "configure", "create", "exists");
    private static final Choices CREATE_OPTIONS =
            new Choices("option", "-command", "-map", "-parameters", "-prefixes", "-subcommands", "-unknown");
    private static final String[] SETTINGS = {
        "-map", "-namespace", "-parameters", "-prefixes", "-subcommands", "-unknown"
    };
    private static final Choices CONFIGURE_OPTIONS = new Choices("option", SETTINGS);

    private EnsembleCommand() {}

    static EvalOutcome invoke(Interp interp, Value[] args) {
        if (interp.namespace().isDeleted()) {
            throw new TclException("tried to manipulate ensemble of deleted namespace", "TCL", "ENSEMBLE", "DELETED");
        }
        String subcommand = SUBCOMMANDS.match(args[1]);
        Value[] spelt = RewrittenName.speltOut(args, 1, subcommand);
        return switch (subcommand) {
            case "create" -> create(interp, spelt);
            case "configure" -> configure(interp, spelt);
            default -> {
                Usage.check(spelt, 2, 1, 1, "cmdname");
                CommandEntry entry = interp.namespace().findCommand(args[2]);
                yield Value.of(entry != null && entry.origin().is(Ensemble.class));
            }
        };
    }

    private static Value create(Interp interp, Value[] args) {
        if (args.length % 2 != 0) {
            throw Usage.error(args, 2, "?option value ...?");
        }
        Namespace namespace = interp.namespace();
        DictValue options = read(interp, args, 2, CREATE_OPTIONS);
        Value command = options.get("-command");
        String name = command == null ? namespace.fullName() : command.toString();
        Ensemble ensemble = Ensemble.create(namespace, namespace.createHolderOf(name), Names.tail(name));
        apply(ensemble, options);
        return Value.of(ensemble.entry().fullName());
    }

    private static Value configure(Interp interp, Value[] args) {
        if (args.length < 3 || (args.length != 4 && args.length % 2 == 0)) {
            throw Usage.error(args, 2, "cmdname ?-option value ...? ?arg ...?");
        }
        CommandEntry entry = interp.namespace().findCommand(args[2]);
        if (entry == null) {
            throw new TclException(
                    "unknown command \"" + args[2] + "\"", "TCL", "LOOKUP", "COMMAND", args[2].toString());
        }
        if (!(entry.origin().command() instanceof Ensemble ensemble)) {
            throw new TclException(
                    "\"" + args[2] + "\" is not an ensemble command", "TCL", "LOOKUP", "ENSEMBLE", args[2].toString());
        }
        if (args.length <= 4) {
            return args.length == 3 ? settings(ensemble) : setting(ensemble, CONFIGURE_OPTIONS.match(args[3]));
        }
        apply(ensemble, read(interp, args, 3, CONFIGURE_OPTIONS));
        return Value.empty();
    }

    private static DictValue settings(Ensemble ensemble) {
        DictValue settings = DictValue.of();
        for (String option : SETTINGS) {
            settings = settings.with(option, setting(ensemble, option));
        }
        return settings;
    }

    private static Value setting(Ensemble ensemble, String option) {
        return switch (option) {
            case "-map" -> ensemble.map();
            case "-namespace" -> ensemble.namespace().nameValue();
            case "-parameters" -> ensemble.parameters();
            case "-prefixes" -> Value.of(ensemble.allowsPrefixes());
            case "-subcommands" -> ensemble.subcommands();
            default -> ensemble.unknownHandler();
        };
    }

    /** Checks every option before any takes effect. */
    private static DictValue read(Interp interp, Value[] args, int first, Choices allowed) {
        DictValue options = DictValue.of();
        for (int i = first; i < args.length; i += 2) {
            String option = allowed.match(args[i]);
            Value value = args[i + 1];
            options = options.with(
                    option,
                    switch (option) {
                        case "-command" -> value;
                        case "-map" -> qualified(value.toDict(), interp.namespace());
                        case "-prefixes" -> Value.of(value.toBoolean());
                        case "-namespace" ->
                            throw new TclException("option -namespace is read-only", "TCL", "ENSEMBLE", "READ_ONLY");
                        default -> value.toList();
                    });
        }
        return options;
    }

    private static DictValue qualified(DictValue map, Namespace namespace) {
        DictValue result = map;
        for (int at = map.first(); at >= 0; at = map.next(at)) {
            ListValue prefix = map.valueAt(at).toList();
            if (prefix.size() == 0) {
                throw new TclException(
                        "ensemble subcommand implementations must be non-empty lists",
                        "TCL",
                        "ENSEMBLE",
                        "EMPTY_TARGET");
            }
            String name = prefix.get(0).toString();
            if (!Names.isAbsolute(name)) {
                result = result.with(map.keyAt(at), prefix.with(0, Value.of(namespace.qualify(name))));
            }
        }
        return result;
    }

    private static void apply(Ensemble ensemble, DictValue options) {
        Value prefixes = options.get("-prefixes");
        ensemble.configure(
                Objects.requireNonNullElse(options.get("-map"), ensemble.map()).toDict(),
                Objects.requireNonNullElse(options.get("-subcommands"), ensemble.subcommands())
                        .toList(),
                Objects.requireNonNullElse(options.get("-parameters"), ensemble.parameters())
                        .toList(),
                Objects.requireNonNullElse(options.get("-unknown"), ensemble.unknownHandler())
                        .toList(),
                prefixes == null ? ensemble.allowsPrefixes() : prefixes.toBoolean());
    }
}
