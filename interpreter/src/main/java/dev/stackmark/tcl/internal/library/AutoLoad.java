package dev.stackmark.tcl.internal.library;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.NameTable;
import dev.stackmark.tcl.internal.runtime.Names;
import dev.stackmark.tcl.internal.runtime.Variable;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Glob;
import dev.stackmark.tcl.internal.value.Value;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

    static EvalOutcome load(Interp interp, Value[] args) {
        boolean current = args.length == 2 || args[2].isEmpty();
        return load(interp, args[1].toString(), current ? interp.namespace().fullName() : args[2].toString());
    }

    private static EvalOutcome load(Interp interp, String command, String namespace) {
        List<String> names = new ArrayList<>(qualify(command, namespace));
        if (!names.contains(command)) {
            names.add(command);
        }
        Function<String, @Nullable EvalOutcome> indexed = name -> indexedLoader(interp, name);
        Function<String, @Nullable EvalOutcome> bundled = name -> LibraryIndex.loader(interp, name);
        return EngineTask.thenValue(tryEach(interp, names.iterator(), indexed), found -> {
            if (found.toBoolean()) {
                return found;
            }
            EvalOutcome retry = EngineTask.thenValue(
                    readIndexes(interp), read -> read.toBoolean() ? tryEach(interp, names.iterator(), indexed) : read);
            return EngineTask.thenValue(
                    retry, late -> late.toBoolean() ? late : tryEach(interp, names.iterator(), bundled));
        });
    }

    /** Runs the loader of each name in turn, until one of the names is a command. Says whether that happened. */
    private static EvalOutcome tryEach(
            Interp interp, Iterator<String> names, Function<String, @Nullable EvalOutcome> loaders) {
        while (names.hasNext()) {
            String name = names.next();
            EvalOutcome loader = loaders.apply(name);
            if (loader != null) {
                return EngineTask.thenValue(
                        loader,
                        loaded -> interp.global().findCommand(name) != null
                                ? Value.of(true)
                                : tryEach(interp, names, loaders));
            }
        }
        return Value.of(false);
    }

    private static @Nullable EvalOutcome indexedLoader(Interp interp, String name) {
        Value script = interp.globalVariable(INDEX).element(name).find();
        return script == null ? null : interp.eval(script, interp.globalFrame());
    }

    /** Reads the {@code tclIndex} files, unless {@code auto_path} is what it was last time. Says whether it did. */
    static EvalOutcome readIndexes(Interp interp) {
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
                return EngineTask.thenValue(
                        LibraryIndex.call(interp, "::tcl::ReadIndexes", path), read -> Value.of(true));
            }
        }
        return Value.of(true);
    }

    static EvalOutcome importMatching(Interp interp, Value[] args) {
        String pattern = args[1].toString();
        if (!Names.isQualified(pattern)) {
            return Value.empty();
        }
        List<String> patterns = qualify(pattern, interp.namespace().fullName());
        return EngineTask.thenValue(readIndexes(interp), read -> {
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

    private static EvalOutcome loadMissing(Interp interp, Iterator<String> names) {
        while (names.hasNext()) {
            String name = names.next();
            if (interp.global().findCommand(name) == null) {
                return EngineTask.thenValue(load(interp, name, "::"), loaded -> loadMissing(interp, names));
            }
        }
        return Value.empty();
    }
}
