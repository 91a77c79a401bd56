package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.flags.Flags;
import dev.stackmark.tcl.internal.language.Language;
import dev.stackmark.tcl.internal.packages.PackageCommand;
import dev.stackmark.tcl.internal.packages.Packages;
import dev.stackmark.tcl.internal.packages.Scripts;
import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.runtime.Interp;

/** Packages, auto-loading and child interpreters. Naming a family here loads nothing of it. */
enum LibraryFeatures implements CommandSet.Family {
    PACKAGE,
    BUNDLES;

    static void install(Interp interp) {
        interp.global().declare("package", PACKAGE);
        Packages packages = Packages.of(interp);
        packages.provide("Tcl", Language.PATCH_LEVEL);
        packages.provide("tcl::tommath", Language.PATCH_LEVEL);
        interp.global().findOrCreate("::tcl").declare("LoadBundle", BUNDLES);
        if (!Flags.TCL_NO_PACKAGES) {
            packages.bundle(
                    "tcltest",
                    "2.5.5",
                    new Scripts("tcltest-options.tcl", "tcltest-files.tcl", "tcltest-suite.tcl", "tcltest.tcl"));
        }
    }

    @Override
    public void define(CommandSet commands) {
        switch (this) {
            case PACKAGE -> commands.define("package", "option ?arg ...?", PackageCommand::invoke);
            case BUNDLES -> commands.define("LoadBundle", "package", PackageCommand::loadBundle);
        }
    }
}
