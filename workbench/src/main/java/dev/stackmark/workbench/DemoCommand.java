package dev.stackmark.workbench;

import dev.stackmark.records.intermodule.text.AtomicFile;
import dev.stackmark.records.intermodule.workspace.Workspace;
import dev.stackmark.workbench.internal.console.ExitStatus;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code stackmark demo}: the whole job, as the command lines that a user would type. */
@Command(
        name = "demo",
        description = {
            "Do the whole job on the bundled Tcl interpreter.",
            "Runs init, compile, sweep (of the language tests), record and report site, then prints the comparison and the page's path."
        },
        footer = "%nExample:%n  stackmark demo --work first-look")
final class DemoCommand extends WorkspaceCommand implements Callable<Integer> {
    /** The part of the bundled suite that tells the variants apart. The rest would more than double the wait. */
    private static final List<String> SWEPT_FILES = List.of(
            "control",
            "coroutines",
            "dicts",
            "errors",
            "expr",
            "lists",
            "namespaces",
            "nesting",
            "objects",
            "procedures",
            "sorting",
            "syntax",
            "traces",
            "variables");

    private static final String RECORDED_SCRIPT = """
            # What the demo records: recursion through procs, eval, catch and a callback.
            proc descend {depth} {
                if {$depth == 0} {
                    return [lsort -command {string compare} {c a b}]
                }
                catch {eval [list descend [expr {$depth - 1}]]} result
                return $result
            }
            descend 20
            """;

    @Spec
    CommandSpec command = CommandSpec.create();

    private int status = ExitStatus.DONE;

    @Override
    public Integer call() {
        Workspace workspace = work.workspace();
        Path script = workspace.src().resolve("demo.tcl");
        step("init", List.of());
        step("compile", Workspace.PREDEFINED);
        step("sweep", sweepArguments(workspace));
        if (status == ExitStatus.DONE && !Files.exists(script)) {
            AtomicFile.writeString(script, RECORDED_SCRIPT);
        }
        step("record", List.of("baseline", script.toString()));
        String page = result("report site", List.of());
        String comparison = result("compare", List.of());
        if (status == ExitStatus.DONE) {
            output.print(comparison.stripTrailing() + "\n\n" + page);
        }
        return status;
    }

    private static List<String> sweepArguments(Workspace workspace) {
        Path tests = workspace.src().resolve(Workspace.BUNDLED_SOURCES).resolve("tests");
        Stream<String> files = SWEPT_FILES.stream()
                .map(name -> tests.resolve(name + ".test"))
                .filter(Files::exists)
                .map(file -> "--tests=" + file);
        return Stream.concat(Workspace.PREDEFINED.stream(), files).toList();
    }

    /** Runs a command for its effect, and shows what it prints as progress. */
    private void step(String name, List<String> arguments) {
        List<String> all = new ArrayList<>(arguments);
        if (display.isQuiet()) {
            all.add("--quiet");
        }
        result(name, all).lines().forEach(display.progress()::note);
    }

    /** Runs a command, unless an earlier one failed, and returns what it prints. */
    private String result(String name, List<String> arguments) {
        var out = new StringWriter();
        if (status == ExitStatus.DONE) {
            display.progress().note("== " + name);
            List<String> line = new ArrayList<>(List.of(name.split(" ", -1)));
            line.addAll(arguments);
            line.add("--work=" + work.workspace().root());
            status = Stackmark.run(new PrintWriter(out), command.commandLine().getErr(), line.toArray(String[]::new));
        }
        return out.toString();
    }
}
