package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.runtime.Interp;
import dev.stackmark.tcl.internal.runtime.VariableRef;
import dev.stackmark.tcl.internal.value.Value;
import java.nio.ByteOrder;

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

    private static void set(VariableRef array, String element, String value) {
        array.element(element).set(Value.of(value));
    }
}
