package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.value.Value;

/** The variables that describe the host. */
public final class HostVariables {
    private HostVariables() {}

    public static void install(Interp interp) {
        String[] platform = {
            "byteOrder",
            "littleEndian",
            "engine",
            "Tcl",
            "pathSeparator",
            ":",
            "platform",
            "unix",
            "pointerSize",
            "8",
            "wordSize",
            "8",
            "os",
            System.getProperty("os.name"),
            "osVersion",
            System.getProperty("os.version"),
            "machine",
            System.getProperty("os.arch"),
            "user",
            System.getProperty("user.name")
        };
        for (int i = 0; i < platform.length; i += 2) {
            interp.globalVariable("tcl_platform").element(platform[i]).set(Value.of(platform[i + 1]));
        }
        System.getenv()
                .forEach((name, value) ->
                        interp.globalVariable("env").element(name).set(Value.of(value)));
    }
}
