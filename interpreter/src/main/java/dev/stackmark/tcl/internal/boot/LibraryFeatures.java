package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.host.Sandbox;
import dev.stackmark.tcl.internal.interps.InterpCommand;
import dev.stackmark.tcl.internal.interps.StaticPackages;
import dev.stackmark.tcl.internal.language.Body;
import dev.stackmark.tcl.internal.language.Language;
import dev.stackmark.tcl.internal.language.Procedure;
import dev.stackmark.tcl.internal.library.Library;
import dev.stackmark.tcl.internal.library.Unknown;
import dev.stackmark.tcl.internal.packages.PackageCommand;
import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.packages.Scripts;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.Namespace;
import dev.stackmark.tcl.internal.value.Value;

/** Packages, auto-loading and child interpreters. Naming a family here loads nothing of it. */
enum LibraryFeatures implements CommandSet.Family {
    PACKAGE,
    INTERP,
    LOAD,
    LIBRARY,
    TCL,
    INFO;

    private static final boolean HAS_HTTP = !(Flags.TCL_NO_PACKAGES
            || Flags.TCL_NO_SOCKETS
            || Flags.TCL_NO_FILEEVENTS
            || Flags.TCL_NO_REGEXP
            || Flags.TCL_NO_ENCODINGS
            || Flags.TCL_NO_CHANNEL_CONFIG
            || Flags.TCL_NO_CHANNEL_READ
            || Flags.TCL_NO_CHANNEL_EOF);

    static void install(Interp interp) {
        Namespace global = interp.global();
        global.declare("package", PACKAGE);
        global.declare("interp", INTERP);
        if (!Flags.TCL_NO_LOADCMD) {
            global.declare("load unload", LOAD);
        }
        global.findOrCreate("::tcl").declare("LoadBundle InitLibrary Unknown pkgconfig", TCL);
        global.findOrCreate("::tcl::info").fillLazily(INFO);
        Packages packages = Packages.of(interp);
        packages.provide("Tcl", Language.PATCH_LEVEL);
        packages.provide("tcl::tommath", Language.PATCH_LEVEL);
        if (!Flags.TCL_NO_PACKAGES) {
            packages.bundle(
                    "tcltest",
                    "2.5.5",
                    new Scripts("tcltest-options.tcl", "tcltest-files.tcl", "tcltest-suite.tcl", "tcltest.tcl"));
            packages.bundle("msgcat", "1.6.1", new Scripts("msgcat.tcl"));
            packages.bundle("opt", "0.4.8", new Scripts("opt.tcl"));
            packages.bundle("platform", "1.0.19", new Scripts("platform.tcl"));
        }
        if (!Flags.TCL_NO_PACKAGES && !Flags.TCL_NO_PIPES) {
            packages.bundle("platform::shell", "1.1.4", new Scripts("platform-shell.tcl"));
        }
        if (HAS_HTTP) {
            packages.bundle("http", "2.9.8", new Scripts("http.tcl", "http-connection.tcl", "http-response.tcl"));
        }
        if (!Sandbox.confines(interp)) {
            Library.setPaths(interp);
            installLibrary(interp);
        }
    }

    /** A safe interpreter gets this only if its parent asks, as the Safe Base does. */
    private static Value installLibrary(Interp interp) {
        // Scripts save and restore unknown with info body, so it must be a procedure.
        Procedure.define(interp.global(), "unknown", new Body(Value.of("args"), Value.of("::tcl::Unknown $args")));
        interp.global().declare("auto_load auto_load_index auto_import auto_qualify auto_execok tclLog", LIBRARY);
        if (!Flags.TCL_NO_FILESYSTEM) {
            Packages.of(interp).setUnknownHandler(Value.of("::tcl::tm::UnknownHandler ::tclPkgUnknown"));
        }
        return Value.empty();
    }

    @Override
    public void define(CommandSet commands) {
        switch (this) {
            case PACKAGE -> commands.define("package", "option ?arg ...?", PackageCommand::invoke);
            case INTERP -> commands.define("interp", InterpCommand::invoke);
            case LIBRARY -> Library.define(commands);
            case LOAD -> {
                if (!Flags.TCL_NO_LOADCMD) {
                    StaticPackages.define(commands);
                }
            }
            case TCL -> {
                commands.define("LoadBundle", "package", PackageCommand::loadBundle);
                commands.define("InitLibrary", "", (interp, args) -> installLibrary(interp));
                commands.define("Unknown", "words", new Unknown());
                commands.define("pkgconfig", "subcommand ?arg?", Library::configuration);
            }
            case INFO -> {
                commands.define("errorstack", "?interp?", InterpCommand::errorStack);
                commands.define("library", "", Library::directory);
                if (!Flags.TCL_NO_LOADCMD) {
                    commands.define("loaded", "?interp?", StaticPackages::list);
                }
            }
        }
    }
}
