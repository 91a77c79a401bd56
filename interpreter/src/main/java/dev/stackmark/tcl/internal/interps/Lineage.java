package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.runtime.CommandEntry;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An interpreter's place among its parent and children. */
public final class Lineage {
    public final Interp interp;

    final NameTable<Lineage> children = new NameTable<>();
    boolean safe;
    boolean debugFrame;

    /** The command by which the parent knows this interpreter. */
    @Nullable
    CommandEntry command;

    private @Nullable Lineage parent;
    private String name = "";

    private Lineage(Interp interp) {
        this.interp = interp;
    }

    public static Lineage of(Interp interp) {
        Lineage lineage = interp.find(Lineage.class);
        return lineage != null ? lineage : interp.provide(Lineage.class, new Lineage(interp));
    }

    /** The interpreter that {@code path} names from {@code from}. */
    public static Interp resolve(Interp from, Value path) {
        Lineage found = of(from).find(path);
        if (found == null) {
            throw new TclException(
                    "could not find interpreter \"" + path + "\"", "TCL", "LOOKUP", "INTERP", path.toString());
        }
        return found.interp;
    }

    public static boolean isSafe(Interp interp) {
        Lineage lineage = interp.find(Lineage.class);
        return lineage != null && lineage.safe;
    }

    /** Refuses, with {@code message}, what only a trusted interpreter may do. */
    static void requireTrusted(Interp caller, String message) {
        if (isSafe(caller)) {
            throw refusal(message, "UNSAFE");
        }
    }

    static TclException refusal(String message, String cause) {
        return new TclException(message, "TCL", "OPERATION", "INTERP", cause);
    }

    public @Nullable Lineage parent() {
        return parent;
    }

    public @Nullable Lineage find(Value path) {
        Lineage found = this;
        for (Value step : path.toList()) {
            found = found == null ? null : found.children.get(step.toString());
        }
        return found;
    }

    /** The path to this interpreter from {@code ancestor}, or null if that is not one. */
    public @Nullable List<String> pathFrom(Lineage ancestor) {
        Deque<String> path = new ArrayDeque<>();
        for (Lineage step = this; step != null; step = step.parent) {
            if (step == ancestor) {
                return List.copyOf(path);
            }
            path.push(step.name);
        }
        return null;
    }

    /** This interpreter and its descendants, each before its own children. */
    List<Lineage> family() {
        List<Lineage> members = new ArrayList<>(List.of(this));
        for (int i = 0; i < members.size(); i++) {
            members.addAll(members.get(i).children.values());
        }
        return members;
    }

    void adopt(String childName, Lineage child) {
        child.parent = this;
        child.name = childName;
        children.put(childName, child);
    }

    /** Deletes the youngest first, so that no deletion waits for another however many generations there are. */
    public void delete() {
        List<Lineage> members = family();
        for (int i = members.size() - 1; i >= 0; i--) {
            Lineage member = members.get(i);
            CommandEntry entry = member.command;
            member.command = null;
            if (member.parent != null) {
                member.parent.children.remove(member.name, member);
            }
            if (entry != null) {
                entry.delete();
            }
            member.interp.delete();
        }
    }
}
