package dev.stackmark.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What an embedded interpreter takes from its host, and that it gives all of it back. */
@Timeout(120)
class HostResourcesTest {
    @TempDir
    Path scratch;

    @Test
    void keepsItsDirectoryAndEnvironmentToItself() throws Exception {
        try (Interpreter first = Interpreter.create();
                Interpreter second = Interpreter.create()) {
            first.call("cd", scratch.toString());
            first.eval("interp delete [interp create]; set env(PROBE) 1");

            assertThat(first.eval("[interp create] eval {list [pwd] $env(PROBE)}"))
                    .hasToString(scratch.toRealPath() + " 1");
            assertThat(second.eval("list [pwd] [info exists env(PROBE)]"))
                    .hasToString(Path.of("").toAbsolutePath() + " 0");
        }
    }

    @Test
    void closesItsChannelsAndEndsItsThreads() throws Exception {
        int port;
        try (Interpreter tcl = Interpreter.create()) {
            tcl.call("cd", scratch.toString());
            port = Integer.parseInt(tcl.eval("""
                    puts [open log w] kept
                    fileevent [open |cat r+] readable list
                    update
                    set ::tcl::unsupported::noReverseDNS 1
                    lindex [fconfigure [socket -server list -myaddr 127.0.0.1 0] -sockname] 2
                    """).toString());
            assertThat(Thread.getAllStackTraces().keySet()).anyMatch(HostResourcesTest::isOurs);
        }

        assertThat(scratch.resolve("log")).hasContent("kept\n");
        new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (isOurs(thread)) {
                thread.join();
            }
        }
    }

    private static boolean isOurs(Thread thread) {
        return thread.getName().equals("tcl-pump") || thread.getName().equals("tcl-read-ahead");
    }

    @Test
    void stopsWaitingWhenItsThreadIsInterrupted() {
        try (Interpreter tcl = Interpreter.create()) {
            Thread.currentThread().interrupt();

            assertThatThrownBy(() -> tcl.eval("catch {vwait forever}")).hasMessageContaining("eval canceled");
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void nestsEventLoopsAndSourcedFilesInConstantStack() throws Exception {
        Path script = Files.writeString(scratch.resolve("s.tcl"), "if {[incr sourced] < 20000} {source [info script]}");
        FutureTask<String> nesting = new FutureTask<>(() -> {
            try (Interpreter tcl = Interpreter.create()) {
                tcl.eval("interp recursionlimit {} 200000");
                tcl.call("source", script.toString());
                return tcl.eval("""
                        proc wait {n} { if {[incr ::waited] < 20000} { after 0 "wait [incr n]; set done($n) 1"; vwait done($n) } }
                        wait 0
                        list $sourced $waited
                        """) + " " + tcl.stackOverflows();
            }
        });
        new Thread(null, nesting, "small", 256 * 1024).start();

        assertThat(nesting.get()).isEqualTo("20000 20000 0");
    }
}
