package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.Value;
import java.nio.ByteOrder;
import java.util.List;

/** The variables that describe the host: {@code tcl_platform} and {@code env}. */
public final class HostVariables {
    private HostVariables() {}

    public static void install(Interp interp) {
        VariableRef platform = interp.globalVariable("tcl_platform");
        String wordSize = "32".equals(System.getProperty("sun.arch.data.model")) ? "4" : "8";
        boolean bigEndian = ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN);
        set(platform, "byteOrder", bigEndian ? "bigEndian" : "littleEndian");
        set(platform, "engine", "Tcl");
        set(platform, "pathSeparator", ":");
        set(platform, "platform", "unix");
        set(platform, "pointerSize", wordSize);
        set(platform, "threaded", "1");
        set(platform, "wordSize", wordSize);
        if (Sandbox.confines(interp)) {
            return;
        }
        String machine = System.getProperty("os.arch");
        set(platform, "machine", machine.equals("amd64") ? "x86_64" : machine);
        String system = System.getProperty("os.name");
        set(platform, "os", system.equals("Mac OS X") ? "Darwin" : system);
        set(platform, "osVersion", System.getProperty("os.version"));
        set(platform, "user", System.getProperty("user.name"));
        Environment.of(interp).attach(interp);
    }

    /** Unsets the variables that tell of the host, and of where scripts are kept on it. */
    public static void remove(Interp interp) {
        for (String name : List.of("env", "auto_path", "tcl_library", "tcl_pkgPath")) {
            interp.run(interp.globalVariable(name).unset(false));
        }
        for (String fact : List.of("machine", "os", "osVersion", "user")) {
            interp.run(interp.globalVariable("tcl_platform").element(fact).unset(false));
        }
    }

    private static void set(VariableRef array, String element, String value) {
        array.element(element).set(Value.of(value));
    }
}
