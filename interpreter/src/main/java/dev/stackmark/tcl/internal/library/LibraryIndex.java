package dev.stackmark.tcl.internal.library;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.packages.Scripts;
import dev.stackmark.tcl.internal.runtime.EngineTask;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.EvalOutcome;
import dev.stackmark.tcl.internal.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which of the library's scripts defines which command. Names are as {@code auto_qualify} gives them. */
final class LibraryIndex {
    private static final Map<String, String> SCRIPTS = new LinkedHashMap<>();

    static {
        add("parray.tcl", "", "parray");
        add("autoreset.tcl", "", "auto_reset");
        if (!Flags.TCL_NO_TTY) {
            add("interactive.tcl", "::tcl::", "GuessCommand");
            add("history.tcl", "", "history ::tcl::history");
        }
        if (!Flags.TCL_NO_REGEXP) {
            add("words.tcl", "tcl_", "endOfWord startOfNextWord startOfPreviousWord wordBreakAfter wordBreakBefore");
        }
        if (!Flags.TCL_NO_FILESYSTEM) {
            add("search.tcl", "", "tclPkgUnknown tclPkgSetup tcl_findLibrary");
            add("search.tcl", "::tcl::", "FilesIn ReadIndexes FindExecutable");
            add("modules.tcl", "::tcl::tm::", "path add remove list roots UnknownHandler");
            add("pkgcreate.tcl", "::", "pkg::create");
        }
        if (!Flags.TCL_NO_FILESYSTEM && !Flags.TCL_NO_SLAVEINTERP && !Flags.TCL_NO_CMDALIASES) {
            add("mkindex.tcl", "", "auto_mkindex auto_mkindex_old pkg_mkIndex");
            add("safe.tcl", "::safe::interp", "Create Init Configure Delete AddToAccessPath FindInAccessPath");
            add("safe.tcl", "::safe::", "setLogCmd");
        }
    }

    private LibraryIndex() {}

    private static void add(String script, String prefix, String names) {
        for (String name : names.split(" ", -1)) {
            SCRIPTS.put(prefix + name, script);
        }
    }

    static Set<String> names() {
        return SCRIPTS.keySet();
    }

    /** The work that defines a command, or null if it is not one of the library's. */
    static @Nullable EvalOutcome loader(Interp interp, String name) {
        String script = SCRIPTS.get(name);
        return script == null ? null : new Scripts(script).apply(interp);
    }

    /** Calls one of the library's procedures without the help of {@code unknown}. One that was compiled out gives "". */
    static EvalOutcome call(Interp interp, String name, Value argument) {
        EvalOutcome ready = interp.global().findCommand(name) != null ? Value.empty() : loader(interp, name);
        return ready == null
                ? Value.empty()
                : EngineTask.thenValue(ready, loaded -> interp.invoke(Value.of(name), argument));
    }
}
