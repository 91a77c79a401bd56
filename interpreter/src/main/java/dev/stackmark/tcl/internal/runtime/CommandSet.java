package dev.stackmark.tcl.internal.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Defines a family of built-in commands. A family is named to its namespace at start-up, but neither loaded nor linked
 * until a script uses one of its commands.
 */
public final class CommandSet {
    /** Defines the commands of one family. */
    @FunctionalInterface
    public interface Family {
        void define(CommandSet commands);
    }

    private final Namespace namespace;
    private final Map<String, CommandEntry> declared = new HashMap<>();
    private @Nullable Family unloaded;

    CommandSet(Namespace namespace, Family family) {
        this.namespace = namespace;
        this.unloaded = family;
    }

    void declare(String name) {
        CommandEntry entry = namespace.define(name, CommandEntry.UNLOADED);
        entry.markBuiltin(this);
        declared.put(name, entry);
    }

    void load() {
        Family family = unloaded;
        if (family != null) {
            unloaded = null;
            try {
                family.define(this);
            } catch (StackOverflowError overflow) {
                unloaded = family;
                throw overflow;
            }
        }
    }

    public Interp interp() {
        return namespace.interp;
    }

    public Namespace namespace() {
        return namespace;
    }

    /**
     * Defines a command whose number of arguments follows from its {@code usage}, such as {@code list ?index ...?}. A call
     * with another number gets Tcl's usual error and never reaches {@code command}.
     */
    public void define(String name, String usage, Command command) {
        define(name, command).setUsage(usage);
    }

    /** Defines a command that counts its own arguments. */
    public CommandEntry define(String name, Command command) {
        if (!declared.containsKey(name)) {
            declare(name);
        }
        CommandEntry entry = Objects.requireNonNull(declared.get(name));
        entry.load(command);
        return entry;
    }
}
