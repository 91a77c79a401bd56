package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.binary.BinaryCommands;
import dev.stackmark.tcl.internal.clock.ClockCommands;
import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.format.FormatCommands;
import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.regexp.Patterns;
import dev.stackmark.tcl.internal.regexp.RegexpCommands;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Ensemble;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Regexps;
import dev.stackmark.tcl.internal.value.Value;
import dev.stackmark.tcl.internal.zlib.ZlibCommand;
import org.jspecify.annotations.Nullable;

/**
 * Regular expressions, formatting, binary data, time and compression. A family is known here by the name of its first
 * command, since a method reference would load its class at start-up.
 */
final class TextFeatures implements CommandSet.Family {
    private final String family;

    private TextFeatures(String family) {
        this.family = family;
    }

    static void install(Interp interp) {
        interp.global().declare("format scan", new TextFeatures("format"));
        if (!Flags.TCL_NO_REGEXP) {
            interp.global().declare("regexp regsub", new TextFeatures("regexp"));
            interp.provide(Regexps.class, new LazyRegexps(interp));
        }
        if (!Flags.TCL_NO_BINARY) {
            Ensemble.declare(interp, "binary", "::tcl::binary", new TextFeatures("binary"));
        }
        if (!Flags.TCL_NO_CLOCK) {
            Ensemble.declare(interp, "clock", "::tcl::clock", new TextFeatures("clock"));
        }
        if (!Flags.TCL_NO_ZLIB) {
            interp.global().declare("zlib", new TextFeatures("zlib"));
            Packages.of(interp).provide("zlib", "2.0.1");
        }
    }

    @Override
    public void define(CommandSet commands) {
        if (!Flags.TCL_NO_REGEXP && family.equals("regexp")) {
            RegexpCommands.define(commands);
        } else if (!Flags.TCL_NO_BINARY && family.equals("binary")) {
            BinaryCommands.define(commands);
        } else if (!Flags.TCL_NO_CLOCK && family.equals("clock")) {
            ClockCommands.define(commands);
        } else if (!Flags.TCL_NO_ZLIB && family.equals("zlib")) {
            ZlibCommand.define(commands);
        } else {
            FormatCommands.define(commands);
        }
    }

    /** Loads the engine when a core command first matches a pattern. */
    private static final class LazyRegexps implements Regexps {
        private final Interp interp;

        LazyRegexps(Interp interp) {
            this.interp = interp;
        }

        @Override
        public int @Nullable [] find(Value pattern, Value text, boolean ignoreCase) {
            return Patterns.of(interp).find(pattern, text, ignoreCase);
        }

        @Override
        public boolean matches(Value pattern, Value text, boolean ignoreCase) {
            return Patterns.of(interp).matches(pattern, text, ignoreCase);
        }
    }
}
