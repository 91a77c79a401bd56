package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.TclException;

/**
 * Marks a safe interpreter. One that is given this service before its commands are installed starts with no standard
 * channels, no {@code env} and no details of the host.
 */
public final class Sandbox {
    public static boolean confines(Interp interp) {
        return interp.find(Sandbox.class) != null;
    }

    /** Fails in a safe interpreter. */
    public static void refuse(Interp interp, String action) {
        if (confines(interp)) {
            throw new TclException(
                    "not allowed to invoke " + action + " in a safe interpreter", "TCL", "SAFE", "SUBCOMMAND");
        }
    }
}
