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

    /** Constants, not method references: linking those would take half of the time to start. */
    private enum Family implements CommandSet.Family {
        FLOW,
        VARIABLES,
        EVAL,
        PROCEDURES,
        COROUTINES,
        TIME,
        TRACE,
        UNSUPPORTED,
        NAMESPACE,
        INFO;

        @Override
        public void define(CommandSet commands) {
            switch (this) {
                case FLOW -> FlowCommands.define(commands);
                case VARIABLES -> VariableCommands.define(commands);
                case EVAL -> EvalCommands.define(commands);
                case PROCEDURES -> ProcedureCommands.define(commands);
                case COROUTINES -> CoroutineCommands.define(commands);
                case TIME -> TimeCommands.define(commands);
                case TRACE -> TraceCommand.define(commands);
                case UNSUPPORTED -> defineUnsupported(commands);
                case NAMESPACE -> NamespaceCommands.define(commands);
                case INFO -> InfoCommands.define(commands);
            }
        }
    }

    private Language() {}

    public static void install(Interp interp) {
        Namespace global = interp.global();
        global.declare("if while for foreach lmap switch catch try break continue return error throw", Family.FLOW);
        global.declare("set unset incr append lappend global upvar variable", Family.VARIABLES);
        global.declare("eval uplevel expr subst case", Family.EVAL);
        global.declare("proc apply tailcall rename", Family.PROCEDURES);
        global.declare("coroutine yield yieldto", Family.COROUTINES);
        global.declare("time", Family.TIME);
        global.declare("trace", Family.TRACE);
        global.findOrCreate("::tcl::unsupported").fillLazily(Family.UNSUPPORTED);
        Ensemble.declare(interp, "namespace", "::tcl::namespace", Family.NAMESPACE);
        Ensemble.declare(interp, "info", "::tcl::info", Family.INFO);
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
