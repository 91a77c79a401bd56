package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.runtime.Command;
import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.runtime.RewrittenName;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A command that calls another, in this interpreter or any other of its family, with some leading arguments. */
public final class Alias implements Command {
    /** The aliases that one interpreter has, and those that lead into it. */
    private static final class Table {
        final NameTable<Alias> byToken = new NameTable<>();
        final Set<Alias> incoming = new LinkedHashSet<>();

        Table(Interp interp) {
            interp.onDelete(() -> {
                for (Alias alias : new ArrayList<>(incoming)) {
                    alias.delete();
                }
            });
        }
    }

    private final Interp source;
    private final Interp target;
    private final ListValue words;
    private @Nullable CommandEntry entry;
    private String token = "";

    private Alias(Interp source, Interp target, ListValue words) {
        this.source = source;
        this.target = target;
        this.words = words;
    }

    /** Defines the command {@code name} in {@code source}, and gives the token by which the alias is known. */
    public static String create(Interp source, String name, Interp target, ListValue words) {
        Alias alias = new Alias(source, target, words);
        Namespace holder = source.global().createHolderOf(name);
        String tail = Names.tail(name);
        CommandEntry entry = holder.define(tail, alias);
        alias.entry = entry;
        try {
            alias.checkRename(holder, tail);
        } catch (TclException refused) {
            entry.delete();
            throw refused;
        }
        // An alias that was renamed keeps its token.
        alias.token = name;
        while (find(source, alias.token) != null) {
            alias.token = "::" + alias.token;
        }
        table(source).byToken.put(alias.token, alias);
        table(target).incoming.add(alias);
        return alias.token;
    }

    public static @Nullable Alias find(Interp source, String token) {
        return table(source).byToken.get(token);
    }

    static ListValue tokens(Interp source) {
        return ListValue.ofStrings(table(source).byToken.names());
    }

    private static Table table(Interp interp) {
        return interp.service(Table.class, Table::new);
    }

    public Interp target() {
        return target;
    }

    /** The command that is called, and its leading arguments. */
    public ListValue words() {
        return words;
    }

    void delete() {
        Objects.requireNonNull(entry).delete();
    }

    @Override
    public EvalOutcome invoke(Interp interp, Value[] args) {
        EngineTask call = target.invoke(RewrittenName.rewrite(args, 1, words)).resolvedIn(target.global());
        return target == interp ? call : new Crossing(EngineTask.Kind.EVAL, interp, target, call);
    }

    @Override
    public void checkRename(Namespace holder, String name) {
        String refusal = "cannot define or rename alias \"" + name + "\": ";
        Set<Alias> seen = new HashSet<>();
        for (Alias link = this; link != null && seen.add(link); ) {
            if (link.target.isDeleted()) {
                throw new TclException(refusal + "interpreter deleted");
            }
            String called = link.words.get(0).toString();
            Namespace global = link.target.global();
            if (global.holderOf(called) == holder && Names.tail(called).equals(name)) {
                throw Lineage.refusal(refusal + "would create a loop", "ALIASLOOP");
            }
            CommandEntry next = global.findCommand(called);
            link = next != null && next.is(Alias.class) ? (Alias) next.command() : null;
        }
    }

    @Override
    public void deleted() {
        table(source).byToken.remove(token, this);
        table(target).incoming.remove(this);
    }
}
