package dev.stackmark.tcl.internal.host;

import dev.stackmark.tcl.internal.runtime.CommandSet;
import dev.stackmark.tcl.internal.value.Value;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;

/** The subcommands of {@code info} that describe the host. A safe interpreter is told no names. */
public final class HostInfo {
    private HostInfo() {}

    public static void define(CommandSet commands) {
        commands.define("hostname", "", (interp, args) -> Value.of(Sandbox.confines(interp) ? "" : hostName()));
        commands.define(
                "nameofexecutable",
                "",
                (interp, args) -> Value.of(Sandbox.confines(interp) ? "" : System.getProperty("tcl.executable", "")));
        commands.define("sharedlibextension", "", (interp, args) -> Value.of(".so"));
    }

    /** The kernel is asked first, because Java's way may wait for a name server. */
    private static String hostName() {
        try (InputStream kernel = new FileInputStream("/proc/sys/kernel/hostname")) {
            return new String(kernel.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException notLinux) {
            try {
                return InetAddress.getLocalHost().getHostName();
            } catch (UnknownHostException nameless) {
                return "";
            }
        }
    }
}
