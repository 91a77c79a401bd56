package dev.stackmark.drivers.intermodule.build;

import dev.stackmark.tcl.Interpreter;
import dev.stackmark.tcl.TclError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs in a JVM whose interpreter is a variant's: verifies every class, then runs test files. It writes a line for
 * each command that exists, each test that passed, and each that failed with its whole text.
 */
public final class SuiteRunner {
    private static final String WATCH_TESTS = """
            namespace import -force ::tcltest::*
            configure -verbose {}
            proc ::tcltest::cleanupTests args {}
            proc ::tcltest::BeginTest name { set ::tcltest::Text [info level -1]; return 1 }
            proc ::tcltest::EndTest {outcome reason} { ::tcltest::Note $outcome $::tcltest::Text $reason }
            """;

    private final List<String> lines = new ArrayList<>();
    private final Path library;

    private SuiteRunner(Path library) {
        this.library = library;
    }

    /** The arguments are the file to write, the jar, the directory of tcltest's sources, and the test files. */
    public static void main(String[] args) throws Exception {
        verify(args[1]);
        var runner = new SuiteRunner(Path.of(args[2]));
        try (Interpreter tcl = Interpreter.create()) {
            for (String command : tcl.eval("info commands").toString().split(" ", -1)) {
                runner.lines.add("command " + command);
            }
        }
        for (int i = 3; i < args.length; i++) {
            runner.run(Path.of(args[i]));
        }
        Files.write(Path.of(args[0]), runner.lines);
        System.exit(0);
    }

    private static void verify(String jar) throws IOException, ClassNotFoundException {
        try (var zip = new ZipFile(jar)) {
            for (String name : zip.stream().map(ZipEntry::getName).toList()) {
                if (name.endsWith(".class")) {
                    Class.forName(name.replaceFirst("\\.class$", "").replace('/', '.'));
                }
            }
        }
    }

    private void run(Path file) throws IOException {
        try (Interpreter tcl = Interpreter.create()) {
            tcl.eval("set argv0 tclsh; set argv {}; set argc 0; set tcl_interactive 0");
            if (tcl.eval("catch {package require tcltest}").toString().equals("1")) {
                tcl.eval("if {[info commands package] eq {}} {proc package args {}}");
                for (String part : List.of("-options", "-files", "-suite", "")) {
                    tcl.eval(Files.readString(library.resolve("tcltest" + part + ".tcl")));
                }
            }
            tcl.eval(WATCH_TESTS);
            tcl.define("::tcltest::Note", (interpreter, words) -> {
                note(words.get(0).toString(), file, words.get(1) + " => " + words.get(2));
                return "";
            });
            tcl.evalSource(Files.readString(file), file.toString());
        } catch (TclError error) {
            note("failed", file, "the file stopped: " + error.getMessage());
        }
    }

    private void note(String outcome, Path file, String text) {
        lines.add(outcome + " " + file.getFileName() + ": " + text.replaceAll("[^!-~]+", " "));
    }
}
