package dev.stackmark.tcl.internal.library;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Task;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.Outcome;
import dev.stackmark.tcl.internal.value.Value;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Defines a command on demand, from {@code auto_index}, the {@code tclIndex} files that fill it, or the library. */
final class AutoLoad {
    private static final String INDEX = "auto_index";

    /** Holds the {@code auto_path} that was last read. {@code auto_reset} unsets it. */
    private static final String INDEXED_PATH = "::tcl::IndexedPath";

    private AutoLoad() {}

    /** The names that a command may have in an index. Only those in the global namespace lack the leading colons. */
    static List<String> qualify(String command, String namespace) {
        StringBuilder plain = new StringBuilder(command);
        for (int at = plain.indexOf(":::"); at >= 0; at = plain.indexOf(":::", at)) {
            plain.deleteCharAt(at);
        }
        String name = plain.toString();
        String relative = Names.isAbsolute(name) ? name.substring(2) : name;
        String global = Names.isQualified(relative) ? "::" + relative : relative;
        return Names.isAbsolute(name) || namespace.equals("::")
                ? List.of(global)
                : List.of(namespace + "::" + name, global);
    }

    static Outcome load(Interp interp, Value[] args) {
        String command = args[1].toString();
        boolean current = args.length == 2 || args[2].isEmpty();
        List<String> names =
                new ArrayList<>(qualify(command, current ? interp.namespace().fullName() : args[2].toString()));
        if (!names.contains(command)) {
            names.add(command);
        }
        return Task.thenValue(tryEach(interp, names.iterator(), false), found -> {
            if (found.toBoolean()) {
                return found;
            }
            return Task.thenValue(readIndexes(interp), read -> tryEach(interp, names.iterator(), true));
        });
    }

    /** Runs what the indexes have for each name in turn, until one of them is a command. */
    private static Outcome tryEach(Interp interp, Iterator<String> names, boolean withLibrary) {
        while (names.hasNext()) {
            String name = names.next();
            Outcome loader = loader(interp, name, withLibrary);
            if (loader != null) {
                return Task.thenValue(
                        loader,
                        loaded -> interp.global().findCommand(name) != null
                                ? Value.of(true)
                                : tryEach(interp, names, withLibrary));
            }
        }
        return Value.of(false);
    }

    private static @Nullable Outcome loader(Interp interp, String name, boolean withLibrary) {
        Value script = interp.globalVariable(INDEX).element(name).find();
        if (script != null) {
            return interp.eval(script, interp.globalFrame());
        }
        return withLibrary ? LibraryIndex.loader(interp, name) : null;
    }

    /** Reads the {@code tclIndex} files, unless {@code auto_path} is what it was last time. Says whether it did. */
    static Outcome readIndexes(Interp interp) {
        Value path = interp.globalVariable("auto_path").find();
        if (Flags.TCL_NO_FILESYSTEM
                || path == null
                || interp.global().find("::tcl") == null
                || path.equals(interp.globalVariable(INDEXED_PATH).find())) {
            return Value.of(false);
        }
        interp.globalVariable(INDEXED_PATH).set(path);
        for (Value directory : path.toList()) {
            // Most paths have no index at all, and then a misspelt command should not cost the loading of a script.
            File index = new File(directory.toString(), "tclIndex");
            if (Sandbox.confines(interp) || !index.isAbsolute() || index.exists()) {
                return Task.thenValue(LibraryIndex.call(interp, "::tcl::ReadIndexes", path), read -> Value.of(true));
            }
        }
        return Value.of(true);
    }

    static Outcome importMatching(Interp interp, Value[] args) {
        String pattern = args[1].toString();
        if (!Names.isQualified(pattern)) {
            return Value.empty();
        }
        List<String> patterns = qualify(pattern, interp.namespace().fullName());
        return Task.thenValue(readIndexes(interp), read -> {
            Set<String> names = new LinkedHashSet<>(LibraryIndex.names());
            Variable index = interp.globalVariable(INDEX).peek();
            NameTable<Variable> elements = index == null ? null : index.elements();
            names.addAll(elements == null ? List.of() : Arrays.asList(elements.names()));
            names.removeIf(name -> !matchesAny(patterns, name));
            return loadMissing(interp, names.iterator());
        });
    }

    private static boolean matchesAny(List<String> patterns, String name) {
        for (String pattern : patterns) {
            if (Names.qualifiers(pattern).equals(Names.qualifiers(name)) && Glob.matches(pattern, name)) {
                return true;
            }
        }
        return false;
    }

    private static Outcome loadMissing(Interp interp, Iterator<String> names) {
        while (names.hasNext()) {
            String name = names.next();
            Outcome loader = interp.global().findCommand(name) == null ? loader(interp, name, true) : null;
            if (loader != null) {
                return Task.thenValue(loader, loaded -> loadMissing(interp, names));
            }
        }
        return Value.empty();
    }
}
