package dev.stackmark.tcl.internal.language;

import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.ListValue;
import dev.stackmark.tcl.internal.value.Value;

/** Registers the commands that no build can do without. */
public final class Language {
    public static final String VERSION = "8.6";
    public static final String PATCH_LEVEL = "8.6.13";

    private Language() {}

    public static void install(Interp interp) {
        Namespace global = interp.global();
        global.declare(
                "if while for foreach lmap switch catch try break continue return error throw", FlowCommands::define);
        global.declare("set unset incr append lappend global upvar variable", VariableCommands::define);
        global.declare("eval uplevel expr subst case", EvalCommands::define);
        global.declare("proc apply tailcall rename", ProcedureCommands::define);
        global.declare("coroutine yield yieldto", CoroutineCommands::define);
        global.declare("time", TimeCommands::define);
        global.declare("trace", TraceCommand::define);
        global.findOrCreate("::tcl::unsupported").fillLazily(Language::defineUnsupported);
        Ensemble.declare(interp, "namespace", "::tcl::namespace", NamespaceCommands::define);
        Ensemble.declare(interp, "info", "::tcl::info", InfoCommands::define);
        interp.globalVariable("tcl_version").set(Value.of(VERSION));
        interp.globalVariable("tcl_patchLevel").set(Value.of(PATCH_LEVEL));
        Precision.watch(interp);
    }

    private static void defineUnsupported(CommandSet commands) {
        CoroutineCommands.defineUnsupported(commands);
        TimeCommands.defineUnsupported(commands);
        InfoCommands.defineUnsupported(commands);
        commands.namespace().setExports(ListValue.ofStrings("*"));
    }
}
