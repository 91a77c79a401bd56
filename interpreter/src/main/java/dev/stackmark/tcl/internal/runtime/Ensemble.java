package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Inline;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.Completion;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command that hands its work to subcommands, as {@code namespace ensemble} configures it. */
public final class Ensemble implements Command {
    private final Namespace namespace;
    private @Nullable CommandEntry entry;
    private @Nullable DictValue map;
    private ListValue subcommands = ListValue.of();
    private ListValue parameters = ListValue.of();
    private ListValue unknownHandler = ListValue.of();
    private boolean prefixes = true;

    /** The command prefix for each subcommand, worked out from all of the above. */
    private @Nullable Map<String, ListValue> table;

    private int tableChanges;

    /** An ensemble goes when its namespace does. */
    private final Runnable deleter = new Runnable() {
        @Override
        public void run() {
            if (!entry().isDeleted()) {
                entry().delete();
            }
        }
    };

    private Ensemble(Namespace namespace, @Nullable DictValue map) {
        this.namespace = namespace;
        this.map = map;
    }

    /** Defines the command {@code name} in {@code holder} as an ensemble of the exported commands of {@code namespace}. */
    public static Ensemble create(Namespace namespace, Namespace holder, String name) {
        return new Ensemble(namespace, DictValue.of()).defineAs(holder, name);
    }

    /**
     * Defines a built-in ensemble such as {@code ::string}, whose subcommands are the commands that {@code family} puts in
     * the namespace {@code implementation} on first use.
     */
    public static Ensemble declare(Interp interp, String name, String implementation, CommandSet.Family family) {
        Namespace namespace = interp.global().findOrCreate(implementation);
        Ensemble ensemble =
                new Ensemble(namespace, null).defineAs(interp.global().createHolderOf(name), Names.tail(name));
        namespace.fillLazily(family);
        ensemble.entry().markBuiltin(null);
        return ensemble;
    }

    private Ensemble defineAs(Namespace holder, String name) {
        entry = holder.define(name, this);
        namespace.onDelete(deleter);
        return this;
    }

    @Override
    public void deleted() {
        namespace.forget(deleter);
    }

    public CommandEntry entry() {
        return Objects.requireNonNull(entry);
    }

    public Namespace namespace() {
        return namespace;
    }

    public DictValue map() {
        if (map == null) {
            String[] names = namespace.commands().names();
            Arrays.sort(names);
            DictValue builtin = DictValue.of();
            for (String name : names) {
                CommandEntry member = namespace.commands().get(name);
                if (member != null && member.builtinName() != null) {
                    builtin = builtin.with(name, Value.of(namespace.qualify(name)));
                }
            }
            map = builtin;
        }
        return map;
    }

    public ListValue subcommands() {
        return subcommands;
    }

    public ListValue parameters() {
        return parameters;
    }

    public ListValue unknownHandler() {
        return unknownHandler;
    }

    public boolean allowsPrefixes() {
        return prefixes;
    }

    /** The targets in {@code newMap} must be fully qualified. */
    public void configure(
            DictValue newMap,
            ListValue newSubcommands,
            ListValue newParameters,
            ListValue handler,
            boolean allowPrefixes) {
        map = newMap;
        subcommands = newSubcommands;
        parameters = newParameters;
        unknownHandler = handler;
        prefixes = allowPrefixes;
        table = null;
        if (entry().builtinName() != null) {
            namespace.interp.builtins.changed();
        }
    }

    /** The one command that {@code name} is mapped to for as long as the ensemble is not configured anew, or null. */
    public @Nullable CommandEntry fixedTarget(String name) {
        Value target = parameters.size() + subcommands.size() == 0 ? map().get(name) : null;
        return target == null || target.toList().size() != 1
                ? null
                : namespace.findCommand(target.toList().get(0));
    }

    private Map<String, ListValue> table() {
        DictValue mapped = map();
        boolean fromExports = subcommands.size() == 0 && mapped.size() == 0;
        if (table != null && (!fromExports || tableChanges == namespace.exportChanges())) {
            return table;
        }
        Map<String, ListValue> built = new HashMap<>();
        if (fromExports) {
            for (CommandEntry member : namespace.commands().values()) {
                if (namespace.isExported(member.name())) {
                    built.put(member.name(), ListValue.ofStrings(namespace.qualify(member.name())));
                }
            }
        }
        for (int at = mapped.first(); at >= 0 && subcommands.size() == 0; at = mapped.next(at)) {
            built.put(mapped.keyAt(at).toString(), mapped.valueAt(at).toList());
        }
        for (Value name : subcommands) {
            Value target = mapped.get(name);
            built.put(name.toString(), target != null ? target.toList() : ListValue.ofStrings(name.toString()));
        }
        table = built;

        tableChanges = namespace.exportChanges();
        return built;
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        return dispatch(args, true);
    }

    private EvalOutcome dispatch(Value[] args, boolean mayAskHandler) {
        int position = 1 + parameters.size();
        if (args.length <= position) {
            throw Usage.error(args, 1, (position == 1 ? "" : parameters + " ") + "subcommand ?arg ...?");
        }
        String word = args[position].toString();
        boolean byMap = subcommands.size() == 0 && map().size() > 0;
        Value mapped = byMap ? map().get(word) : null;
        ListValue prefix = mapped != null ? mapped.toList() : byMap ? null : table().get(word);
        if (prefix != null) {
            return call(prefix, args);
        }
        String completed = prefixes ? complete(word) : null;
        if (completed != null) {
            return dispatch(RewrittenName.speltOut(args, position, completed), false);
        }
        if (mayAskHandler && unknownHandler.size() > 0) {
            return askHandler(args);
        }
        throw unknownSubcommand(word);
    }

    private @Nullable String complete(String word) {
        String only = null;
        for (String name : table().keySet()) {
            if (name.startsWith(word)) {
                if (only != null) {
                    return null;
                }
                only = name;
            }
        }
        return only;
    }

    @Inline
    private EvalOutcome call(ListValue prefix, Value[] args) {
        int removed = 2 + parameters.size();
        Value[] words = RewrittenName.rewrite(
                args, removed, removed == 2 ? prefix : prefix.plus(ListValue.slice(args, 1, removed - 1), 0));
        Interp interp = namespace.interp;
        CommandEntry target = namespace.findCommand(prefix.get(0));
        // Ensembles that lead to ensembles may do so without end, so they must count as a level.
        return target == null || target.origin().is(Ensemble.class)
                ? interp.invoke(words).resolvedIn(namespace)
                : interp.dispatch(target, words);
    }

    private EvalOutcome askHandler(Value[] args) {
        Value[] question = unknownHandler.plus(entry().nameValue()).followedBy(args, 1);
        return EngineTask.then(
                EngineTask.callback(namespace.interp.invoke(question).logged()), answer -> {
                    if (answer instanceof TclException error) {
                        return error.addContext("ensemble unknown subcommand handler");
                    }
                    if (entry().isDeleted()) {
                        throw new TclException(
                                        "unknown subcommand handler deleted its ensemble",
                                        "TCL",
                                        "ENSEMBLE",
                                        "UNKNOWN_DELETED")
                                .addContext("ensemble unknown subcommand handler");
                    }
                    if (!(answer instanceof Value replacement)) {
                        throw new TclException(
                                        "unknown subcommand handler returned bad code: "
                                                + Completion.nameOf(Completion.codeOf(answer)),
                                        "TCL",
                                        "ENSEMBLE",
                                        "UNKNOWN_RESULT")
                                .addInfo("\n    result of ensemble unknown subcommand handler: "
                                        + ListValue.of(question));
                    }
                    ListValue prefix;
                    try {
                        prefix = replacement.toList();
                    } catch (TclException notAList) {
                        throw notAList.addInfo("\n    while parsing result of ensemble unknown subcommand handler");
                    }
                    return prefix.size() == 0 ? dispatch(args, false) : call(prefix, args);
                });
    }

    private TclException unknownSubcommand(String word) {
        List<String> names = new ArrayList<>(table().keySet());
        Collections.sort(names);
        String message = names.isEmpty()
                ? "unknown subcommand \"" + word + "\": namespace " + namespace.fullName()
                        + " does not export any commands"
                : "unknown" + (prefixes ? " or ambiguous" : "") + " subcommand \"" + word + "\": must be "
                        + Choices.enumerate(names, true);
        return new TclException(message, "TCL", "LOOKUP", "SUBCOMMAND", word);
    }
}
