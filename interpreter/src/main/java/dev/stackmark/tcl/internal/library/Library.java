package dev.stackmark.tcl.internal.library;

import dev.stackmark.tcl.internal.host.Environment;
import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Usage;
import dev.stackmark.tcl.internal.value.Choices;
import dev.stackmark.tcl.internal.value.DictValue;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.TclException;
import dev.stackmark.tcl.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Gives an interpreter the standard library. What every script needs is Java; the rest is Tcl, which {@link AutoLoad}
 * reads from the jar on first use.
 */
public final class Library {
    private static final String SITE = "/usr/local/lib/stackmark";

    private Library() {}

    /** Sets the variables that say where scripts and packages are sought. */
    public static void setPaths(Interp interp) {
        Map<String, String> environment = Environment.of(interp).variables();
        String library = environment.getOrDefault("TCL_LIBRARY", SITE + "/tcl8.6");
        Value userPath = Value.of(environment.getOrDefault("TCLLIBPATH", ""));
        ListValue path;
        try {
            path = userPath.toList();
        } catch (TclException notAList) {
            path = ListValue.of(userPath);
        }
        interp.globalVariable("tcl_library").set(Value.of(library));
        interp.globalVariable("tcl_pkgPath").set(ListValue.ofStrings(SITE));
        interp.globalVariable("auto_path").set(path.plus(Value.of(library)).plus(Value.of(SITE)));
        if (environment.containsKey("TCL_PKG_PREFER_LATEST")) {
            Packages.of(interp).preferLatest();
        }
    }

    /** {@code info library}. */
    public static Value directory(Interp interp, Value[] args) {
        Value library = interp.globalVariable("tcl_library").find();
        if (library == null) {
            throw new TclException("no library has been specified for Tcl", "TCL", "LOOKUP", "VARIABLE", "tcl_library");
        }
        return library;
    }

    /** {@code tcl::pkgconfig}. */
    public static Value configuration(Interp interp, Value[] args) {
        DictValue facts = Value.of("debug 0 threaded 1 profiled 0 64bit 1 optimized 1 mem_debug 0 compile_debug 0"
                        + " compile_stats 0 libdir,runtime " + SITE + " scriptdir,runtime " + SITE + "/tcl8.6")
                .toDict();
        if (new Choices("subcommand", "get", "list").match(args[1]).equals("list")) {
            Usage.check(args, 2, 0, 0, "");
            List<Value> keys = new ArrayList<>();
            for (int at = facts.first(); at >= 0; at = facts.next(at)) {
                keys.add(facts.keyAt(at));
            }
            return ListValue.of(keys);
        }
        Usage.check(args, 2, 1, 1, "key");
        Value fact = facts.get(args[2]);
        if (fact == null) {
            throw new TclException("key not known", "TCL", "LOOKUP", "CONFIG", args[2].toString());
        }
        return fact;
    }

    public static void define(CommandSet commands) {
        commands.define("auto_load", "cmd ?namespace?", AutoLoad::load);
        commands.define("auto_load_index", "", (interp, args) -> AutoLoad.readIndexes(interp));
        commands.define("auto_import", "pattern", AutoLoad::importMatching);
        commands.define(
                "auto_qualify",
                "cmd namespace",
                (interp, args) -> ListValue.ofStrings(AutoLoad.qualify(args[1].toString(), args[2].toString())));
        commands.define(
                "auto_execok", "name", (interp, args) -> LibraryIndex.call(interp, "::tcl::FindExecutable", args[1]));
        commands.define(
                "tclLog",
                "string",
                (interp, args) -> EngineTask.then(
                        interp.invoke(Value.of("::puts"), Value.of("stderr"), args[1]), ignored -> Value.empty()));
    }
}
