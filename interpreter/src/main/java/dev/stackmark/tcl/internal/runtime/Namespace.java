package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A namespace, and the rules by which names are looked up from it. */
public final class Namespace {
    /** Where the name of a command last led. It is kept in the name's value. */
    private static final class Resolution {
        final String tail;
        final int group;
        final boolean qualified;
        final boolean absolute;

        @Nullable
        Namespace from;

        @Nullable
        CommandEntry entry;

        int epoch;

        Resolution(String name) {
            qualified = Names.isQualified(name);
            absolute = Names.isAbsolute(name);
            tail = qualified ? Names.tail(name) : name;
            group = CommandNames.groupOf(tail);
        }
    }

    /** Where the absolute name of a namespace last led. It is kept in the name's value. */
    private record Found(Namespace namespace, int epoch) {}

    private static final Namespace[] NO_PATH = {};

    public final Interp interp;

    /** Run when deletion begins, before anything in the namespace is gone. */
    Set<Runnable> cleanups = Set.of();

    /** How many call frames run here. A deleted namespace keeps its contents until none does. */
    int activations;

    boolean deleted;
    boolean emptied;

    private final @Nullable Namespace parent;
    private final String name;
    private final NameTable<CommandEntry> commands = new NameTable<>();
    private final NameTable<Variable> variables = new NameTable<>();
    private @Nullable NameTable<Namespace> children;
    private @Nullable List<CommandSet> contents;
    private @Nullable String fullName;
    private Namespace[] path = NO_PATH;
    private ListValue exports = ListValue.of();
    private int patternChanges;
    private @Nullable ListValue unknownHandler;

    private int pathChanges;
    private @Nullable Value nameValue;

    private boolean shadowsBuiltin;

    Namespace(Interp interp, @Nullable Namespace parent, String name) {
        this.interp = interp;
        this.parent = parent;
        this.name = name;
        this.fullName = parent == null ? "::" : null;
    }

    public String name() {
        return name;
    }

    public @Nullable Namespace parent() {
        return parent;
    }

    public boolean isGlobal() {
        return parent == null;
    }

    /** Whether deletion has begun. */
    public boolean isDeleted() {
        return deleted;
    }

    /** Whether a call frame runs here, which would put off the deletion of the contents. */
    public boolean isActive() {
        return activations > 0;
    }

    public String fullName() {
        if (fullName == null) {
            Deque<String> parts = new ArrayDeque<>();
            for (Namespace outer = this; outer.parent != null; outer = outer.parent) {
                parts.push(outer.name);
            }
            StringBuilder joined = new StringBuilder();
            for (String part : parts) {
                joined.append("::").append(part);
            }
            fullName = joined.toString();
        }
        return fullName;
    }

    /** The {@link #fullName} as a value, which remembers this namespace from one use to the next. */
    public Value nameValue() {
        if (nameValue == null) {
            nameValue = Value.of(fullName());
        }
        return nameValue;
    }

    /** The full name of something in this namespace. */
    public String qualify(String tail) {
        return parent == null ? "::".concat(tail) : fullName() + "::" + tail;
    }

    /** Declares built-in commands by their space-separated {@code names}. Their family is loaded on first use. */
    public void declare(String names, CommandSet.Family family) {
        CommandSet set = new CommandSet(this, family);
        for (String each : names.split(" ", -1)) {
            set.declare(each);
        }
    }

    /** Has {@code family} fill this namespace, with commands or anything else, when it is first looked into. */
    public void fillLazily(CommandSet.Family family) {
        contents = contents == null ? new ArrayList<>(2) : contents;
        contents.add(new CommandSet(this, family));
    }

    private void fill() {
        List<CommandSet> families = contents;
        if (families != null) {
            contents = null;
            try {
                for (CommandSet family : families) {
                    family.load();
                }
            } catch (StackOverflowError overflow) {
                contents = families;
                throw overflow;
            }
        }
    }

    void discardUnloadedContents() {
        contents = null;
    }

    public NameTable<CommandEntry> commands() {
        fill();
        return commands;
    }

    public NameTable<Variable> variables() {
        fill();
        return variables;
    }

    public NameTable<Namespace> children() {
        fill();
        if (children == null) {
            children = new NameTable<>();
        }
        return children;
    }

    /** The namespace with this name, which is absolute or relative to this one. */
    public @Nullable Namespace find(String qualified) {
        return qualified.isEmpty() && parent != null ? null : descend(qualified, qualified.length(), false);
    }

    /** Like {@link #find(String)}, and quick when the same absolute name is used again. */
    public @Nullable Namespace find(Value qualified) {
        if (Flags.TCL_NO_SHORTCUTS) {
            return find(qualified.toString());
        }
        if (qualified.cache() instanceof Found last
                && last.namespace.interp == interp
                && last.epoch == interp.namespaceEpoch
                && !last.namespace.deleted) {
            return last.namespace;
        }
        Namespace found = find(qualified.toString());
        if (found != null && Names.isAbsolute(qualified.toString())) {
            qualified.cache(new Found(found, interp.namespaceEpoch));
        }
        return found;
    }

    /** Like {@link #find}, with Tcl's error in place of null. */
    public Namespace require(Value qualified) {
        Namespace found = find(qualified);
        if (found == null) {
            String text = qualified.toString();
            String where = Names.isAbsolute(text) ? "" : " in \"" + fullName() + "\"";
            throw new TclException("namespace \"" + text + "\" not found" + where, "TCL", "LOOKUP", "NAMESPACE", text);
        }
        return found;
    }

    /** Like {@link #find}, creating whatever is missing. */
    public Namespace findOrCreate(String qualified) {
        return Objects.requireNonNull(descend(qualified, qualified.length(), true));
    }

    /** The namespace that the qualifiers of a command's or variable's name lead to from here. */
    public @Nullable Namespace holderOf(String qualified) {
        int separator = Names.lastSeparator(qualified);
        if (Flags.TCL_NO_SHORTCUTS || separator <= 0 || !Names.isAbsolute(qualified)) {
            return separator < 0 ? this : descend(qualified, separator, false);
        }
        Namespace holder = interp.recentHolder().of(qualified, separator);
        if (holder == null && (holder = descend(qualified, separator, false)) != null) {
            interp.recentHolder().remember(qualified, separator, holder);
        }
        return holder;
    }

    /** Like {@link #holderOf}, creating whatever is missing. */
    public Namespace createHolderOf(String qualified) {
        return Objects.requireNonNull(descend(qualified, Math.max(0, qualified.lastIndexOf("::")), true));
    }

    private @Nullable Namespace descend(String qualified, int end, boolean create) {
        Namespace current = Names.isAbsolute(qualified) ? interp.global() : this;
        int at = 0;
        while (at < end && current != null) {
            int separator = qualified.indexOf("::", at);
            int partEnd = separator < 0 ? end : separator;
            if (partEnd > at) {
                current = current.child(qualified.substring(at, partEnd), create);
            }
            at = partEnd;
            while (at < end && qualified.charAt(at) == ':') {
                at++;
            }
        }
        return current;
    }

    private @Nullable Namespace child(String childName, boolean create) {
        Namespace child = children().get(childName);
        if (child == null && create) {
            child = new Namespace(interp, this, childName);
            children().put(childName, child);
        }
        return child;
    }

    /** Like {@link #findCommand(String)}, and quick when the same value is used again. */
    public @Nullable CommandEntry findCommand(Value commandName) {
        Resolution last = commandName.cache() instanceof Resolution known ? known : remember(commandName);
        Namespace from = last.absolute ? interp.global() : this;
        if (last.from != from || last.epoch != from.epochOf(last) || last.entry == null || last.entry.isDeleted()) {
            last.entry = from.findCommand(commandName.toString(), last);
            last.from = from;
            last.epoch = from.epochOf(last);
        }
        return last.entry;
    }

    private static Resolution remember(Value commandName) {
        Value lasting = commandName instanceof RewrittenName rewritten ? rewritten.name : commandName;
        Resolution resolution =
                lasting.cache() instanceof Resolution known ? known : new Resolution(lasting.toString());
        lasting.cache(resolution);
        return resolution;
    }

    /** The sum of all that counts changes which matter to a look-up from here. */
    private int epochOf(Resolution resolution) {
        return interp.commandNames.changesIn(resolution.group) + interp.namespaceEpoch + pathChanges;
    }

    /** Looks from here, then from each namespace of the path, then from the global one. */
    public @Nullable CommandEntry findCommand(String qualified) {
        return findCommand(qualified, new Resolution(qualified));
    }

    private @Nullable CommandEntry findCommand(String written, Resolution parsed) {
        int last = parsed.absolute ? -1 : path.length;
        for (int step = -1; step <= last; step++) {
            Namespace from = step < 0 ? this : step < path.length ? path[step] : interp.global();
            Namespace holder = step >= 0 && from.deleted ? null : parsed.qualified ? from.holderOf(written) : from;
            CommandEntry entry = holder == null ? null : holder.commands().get(parsed.tail);
            if (entry != null) {
                return entry;
            }
        }
        return null;
    }

    /** Calls the handler for a command that was not found. */
    EvalOutcome unknown(Value[] words) {
        ListValue handler =
                unknownHandler != null ? unknownHandler : interp.global().unknownHandler();
        CommandEntry entry = handler == null ? null : findCommand(handler.get(0));
        if (handler == null || entry == null) {
            interp.checkWatchdog();
            throw invalidCommand(words[0]);
        }
        return new Invocation(EngineTask.Kind.CALLBACK, interp.frame, handler.followedBy(words, 0)).of(entry);
    }

    public static TclException invalidCommand(Value commandName) {
        return new TclException(
                "invalid command name \"" + commandName + "\"", "TCL", "LOOKUP", "COMMAND", commandName.toString());
    }

    public @Nullable ListValue unknownHandler() {
        if (unknownHandler == null && parent == null) {
            unknownHandler = ListValue.ofStrings("::unknown");
        }
        return unknownHandler;
    }

    /** An empty list restores the default. */
    public void setUnknownHandler(ListValue handler) {
        unknownHandler = handler.size() == 0 ? null : handler;
    }

    /** Defines a command here. One of the same name is deleted, and its imports pass to the new one. */
    public CommandEntry define(String tail, Command command) {
        CommandEntry entry = new CommandEntry(this, tail, command);
        CommandEntry old = commands().get(tail);
        if (old != null) {
            entry.importers = old.importers;
            old.importers = List.of();
            for (CommandEntry importer : entry.importers) {
                ((Import) importer.command()).target = entry;
            }
            old.delete();
        }
        putCommand(entry);
        return entry;
    }

    void putCommand(CommandEntry entry) {
        commands().put(entry.name(), entry);
        interp.commandNames.changed(entry.name());
        if (interp.builtins.includes(entry.name())) {
            shadowsBuiltin = true;
            interp.builtins.changed();
        }
    }

    void removeCommand(String tail, CommandEntry entry) {
        commands.remove(tail, entry);
        interp.commandNames.changed(tail);
        if (entry.builtinName() != null || interp.builtins.includes(tail)) {
            interp.builtins.changed();
        }
    }

    /** The same for any two namespaces in which the names of all built-in commands mean the same. */
    public Namespace builtinScope() {
        return shadowsBuiltin || (path.length > 0 && pathShadowsBuiltin()) ? this : interp.global();
    }

    private boolean pathShadowsBuiltin() {
        for (Namespace member : path) {
            if (member.shadowsBuiltin) {
                return true;
            }
        }
        return false;
    }

    /** The namespaces of the command path that still exist. */
    public List<Namespace> path() {
        List<Namespace> live = new ArrayList<>();
        for (Namespace member : path) {
            if (!member.emptied) {
                live.add(member);
            }
        }
        return live;
    }

    public void setPath(List<Namespace> newPath) {
        boolean wasShadowed = pathShadowsBuiltin();
        path = newPath.toArray(NO_PATH);
        pathChanges++;
        interp.commandNames.searchChanged();
        if (wasShadowed || pathShadowsBuiltin()) {
            interp.builtins.changed();
        }
    }

    /** The patterns of {@code namespace export}.  */
    public ListValue exports() {
        fill();
        return exports;
    }

    public void setExports(ListValue patterns) {
        exports = patterns;
        patternChanges++;
    }

    /** A number that moves whenever the set of exported commands may have changed. */
    int exportChanges() {
        return patternChanges + commands().changes();
    }

    public boolean isExported(String tail) {
        for (Value pattern : exports()) {
            if (Glob.matches(pattern.toString(), tail)) {
                return true;
            }
        }
        return false;
    }

    public VariableRef variable(String variableName) {
        return variable(VariableName.parse(variableName));
    }

    /** A variable or element named from this namespace alone, with no falling back on the global one. */
    public VariableRef variable(VariableName variableName) {
        return new VariableRef(interp.frame, variableName).confinedTo(this);
    }

    /** Has {@code cleanup} run when deletion begins, while the contents are still there. */
    public void onDelete(Runnable cleanup) {
        cleanups = cleanups.isEmpty() ? new LinkedHashSet<>(2) : cleanups;
        cleanups.add(cleanup);
    }

    void forget(Runnable cleanup) {
        if (!cleanups.isEmpty()) {
            cleanups.remove(cleanup);
        }
    }

    public void delete() {
        Teardown.of(this);
    }
}
