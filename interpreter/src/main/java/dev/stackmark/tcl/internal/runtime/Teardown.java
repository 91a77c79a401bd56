package dev.stackmark.tcl.internal.runtime;

import dev.stackmark.tcl.internal.flags.Flags;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Deletes a namespace with all that it holds. */
final class Teardown {
    private Teardown() {}

    static void of(Namespace root) {
        Deque<Namespace> pending = new ArrayDeque<>();
        for (Namespace next = root; next != null; next = pending.poll()) {
            for (Namespace child : empty(next)) {
                if (Flags.TCL_FLAT_NESTING) {
                    pending.add(child);
                } else {
                    of(child);
                }
            }
        }
    }

    /** Deletes the namespace itself, and returns the children that must follow it. */
    private static List<Namespace> empty(Namespace namespace) {
        namespace.discardUnloadedContents();
        Set<Runnable> cleanups = namespace.cleanups;
        namespace.cleanups = Set.of();
        for (Runnable cleanup : cleanups) {
            cleanup.run();
        }
        if (namespace.emptied) {
            return List.of();
        }
        namespace.deleted = true;
        if (namespace.activations > 0 && !namespace.interp.isDeleted()) {
            unlink(namespace);
            return List.of();
        }
        namespace.emptied = true;
        deleteVariables(namespace);
        while (namespace.commands().size() > 0) {
            for (CommandEntry entry : namespace.commands().values()) {
                entry.delete();
                namespace.commands().remove(entry.name(), entry);
            }
        }
        deleteVariables(namespace);
        unlink(namespace);
        List<Namespace> children = namespace.children().values();
        if (namespace.isGlobal()) {
            namespace.deleted = false;
            namespace.emptied = false;
        }
        return children;
    }

    private static void deleteVariables(Namespace namespace) {
        for (Variable variable : namespace.variables().values()) {
            TraceCalls calls = variable.destroy(
                    variable.isTraced() ? namespace.qualify(variable.name) : variable.name, null, null);
            if (calls != null && !namespace.interp.isDeleted()) {
                namespace.interp.run(calls.in(namespace.interp));
            }
            variable.destroy(variable.name, null, null);
            variable.orphan();
        }
    }

    private static void unlink(Namespace namespace) {
        Namespace parent = namespace.parent();
        if (parent != null) {
            parent.children().remove(namespace.name(), namespace);
        }
        // Cached look-ups may have led to what it still holds.
        for (String name : namespace.commands().names()) {
            namespace.interp.commandNames.changed(name);
        }
        if (namespace.children().size() > 0) {
            namespace.interp.namespaceEpoch++;
            namespace.interp.commandNames.searchChanged();
        }
    }
}
