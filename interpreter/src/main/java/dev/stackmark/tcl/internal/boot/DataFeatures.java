package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.functions.MathFunction;
import dev.stackmark.tcl.internal.functions.OperatorCommand;
import dev.stackmark.tcl.internal.lists.ListCommands;
import dev.stackmark.tcl.internal.maps.ArrayCommand;
import dev.stackmark.tcl.internal.maps.DictCommands;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.strings.PrefixCommands;
import dev.stackmark.tcl.internal.strings.StringCommands;
import dev.stackmark.tcl.internal.value.ListValue;

/** Lists, strings, dictionaries, arrays and mathematics. Naming a family here loads nothing of it. */
enum DataFeatures implements CommandSet.Family {
    LISTS,
    STRING,
    PREFIX,
    DICT,
    ARRAY,
    FUNCTIONS,
    OPERATORS;

    static void install(Interp interp) {
        Namespace global = interp.global();
        global.declare(
                "list concat llength lindex lrange linsert lreplace lset lassign lrepeat lreverse lsearch lsort join split",
                LISTS);
        Ensemble.declare(interp, "string", "::tcl::string", STRING);
        Ensemble.declare(interp, "dict", "::tcl::dict", DICT);
        Ensemble.declare(interp, "array", "::tcl::array", ARRAY);
        Ensemble.declare(interp, "::tcl::prefix", "::tcl::prefix", PREFIX);
        global.findOrCreate("::tcl").setExports(ListValue.ofStrings("prefix"));
        global.findOrCreate("::tcl::mathfunc").fillLazily(FUNCTIONS);
        global.findOrCreate("::tcl::mathop").fillLazily(OPERATORS);
    }

    @Override
    public void define(CommandSet commands) {
        switch (this) {
            case LISTS -> ListCommands.define(commands);
            case STRING -> StringCommands.define(commands);
            case PREFIX -> PrefixCommands.define(commands);
            case DICT -> DictCommands.define(commands);
            case ARRAY -> ArrayCommand.define(commands);
            case FUNCTIONS -> MathFunction.define(commands);
            case OPERATORS -> OperatorCommand.define(commands);
        }
    }
}
