package dev.stackmark.tcl.internal.interps;

import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The packages that a Java program has registered for {@code load {} Name}, for a whole family of interpreters. */
public final class StaticPackages {
    private record Initializers(
            String name,
            Function<Interp, EvalOutcome> trusted,
            @Nullable Function<Interp, EvalOutcome> safe) {}

    /** The names of the packages that one interpreter has loaded. */
    private static final class Loaded {
        final Set<String> names = new HashSet<>();
    }

    /** Newest first. */
    private final Deque<Initializers> registered = new ArrayDeque<>();

    private StaticPackages() {}

    public static StaticPackages of(Interp interp) {
        return interp.root().service(StaticPackages.class, root -> new StaticPackages());
    }

    /** Without {@code safe}, the package cannot be loaded into a safe interpreter. */
    public void register(
            String name, Function<Interp, EvalOutcome> trusted, @Nullable Function<Interp, EvalOutcome> safe) {
        registered.removeIf(old -> old.name().equalsIgnoreCase(name));
        registered.push(new Initializers(name, trusted, safe));
    }

    public static void define(CommandSet commands) {
        commands.define("load", StaticPackages::load);
        commands.define("unload", StaticPackages::unload);
    }

    /** {@code info loaded ?interp?}. */
    public static Value list(Interp interp, Value[] args) {
        Set<String> wanted = args.length == 1 ? null : loadedIn(Lineage.resolve(interp, args[1]));
        List<Value> pairs = new ArrayList<>();
        for (Initializers each : of(interp).registered) {
            if (wanted == null || wanted.contains(each.name())) {
                pairs.add(ListValue.ofStrings("", each.name()));
            }
        }
        return ListValue.of(pairs);
    }

    private static Set<String> loadedIn(Interp interp) {
        return interp.service(Loaded.class, unused -> new Loaded()).names;
    }

    private static EvalOutcome load(Interp interp, Value[] args) {
        Choices switches = new Choices("option", "-global", "-lazy", "--");
        int at = 1;
        boolean more = true;
        while (more && at < args.length - 1 && args[at].toString().startsWith("-")) {
            more = !switches.match(args[at++]).equals("--");
        }
        String name = packageName(args, at, "?-global? ?-lazy? ?--?");
        Interp target = at + 2 < args.length ? Lineage.resolve(interp, args[at + 2]) : interp;
        if (!args[at].isEmpty()) {
            throw new TclException("couldn't load file \"" + args[at] + "\": native libraries are not supported");
        }
        if (of(interp).named(name) == null) {
            Packages.Finder.ask(interp, name);
        }
        Initializers wanted = of(interp).named(name);
        if (wanted != null) {
            return initialize(wanted, target);
        }
        throw name.isEmpty()
                ? nameless("LOAD")
                : failure("package \"" + name + "\" isn't loaded statically", "LOAD", "NOTSTATIC");
    }

    private @Nullable Initializers named(String name) {
        for (Initializers each : registered) {
            if (each.name().equalsIgnoreCase(name)) {
                return each;
            }
        }
        return null;
    }

    private static EvalOutcome initialize(Initializers wanted, Interp target) {
        Set<String> loaded = loadedIn(target);
        if (loaded.contains(wanted.name())) {
            return Value.empty();
        }
        Function<Interp, EvalOutcome> initializer = Lineage.isSafe(target) ? wanted.safe() : wanted.trusted();
        if (initializer == null) {
            throw failure(
                    "can't use package in a safe interpreter: no " + wanted.name() + "_SafeInit procedure",
                    "LOAD",
                    "UNSAFE");
        }
        EvalOutcome outcome = initializer.apply(target);
        if (outcome instanceof Value) {
            loaded.add(wanted.name());
        }
        return outcome;
    }

    /** Nothing can be unloaded, as every package is static. */
    private static EvalOutcome unload(Interp interp, Value[] args) {
        Choices switches = new Choices("option", "-nocomplain", "-keeplibrary", "--");
        boolean complain = true;
        int at = 1;
        for (String option = "";
                !option.equals("--") && at < args.length && args[at].toString().startsWith("-"); ) {
            option = switches.match(args[at++]);
            complain &= !option.equals("-nocomplain");
        }
        String name = packageName(args, at, "?-switch ...?");
        if (!complain) {
            return Value.empty();
        }
        if (!args[at].isEmpty()) {
            throw failure("file \"" + args[at] + "\" has never been loaded", "UNLOAD", "NEVERLOADED");
        }
        throw name.isEmpty()
                ? nameless("UNLOAD")
                : failure("package \"" + name + "\" is loaded statically and cannot be unloaded", "UNLOAD", "STATIC");
    }

    /** Checks the words from the file name, which is at {@code at}, onwards. */
    private static String packageName(Value[] args, int at, String switches) {
        if (at == args.length || args.length > at + 3) {
            throw Usage.error(args, 1, switches + " fileName ?packageName? ?interp?");
        }
        return at + 1 < args.length ? args[at + 1].toString() : "";
    }

    private static TclException nameless(String operation) {
        return failure("must specify either file name or package name", operation, "NOLIBRARY");
    }

    private static TclException failure(String message, String operation, String cause) {
        return new TclException(message, "TCL", "OPERATION", operation, cause);
    }
}
