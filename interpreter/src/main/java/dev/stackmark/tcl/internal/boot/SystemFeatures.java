package dev.stackmark.tcl.internal.boot;

import dev.stackmark.tcl.internal.host.BasicCommands;
import dev.stackmark.tcl.internal.host.HostVariables;
import dev.stackmark.tcl.internal.runtime.Interp;

/** Channels, files, processes and the event loop. */
final class SystemFeatures {
    private SystemFeatures() {}

    static void install(Interp interp) {
        HostVariables.install(interp);
        interp.global().declare("puts flush source exit", BasicCommands::define);
    }
}
