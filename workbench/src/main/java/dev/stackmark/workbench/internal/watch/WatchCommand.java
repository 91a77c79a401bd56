package dev.stackmark.workbench.internal.watch;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.watch.Watching;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.records.intermodule.threads.Watched;
import dev.stackmark.reports.Format;
import dev.stackmark.reports.WatchReport;
import dev.stackmark.workbench.internal.console.WorkspaceCommand;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code stackmark watch}. */
@Command(
        name = "watch",
        customSynopsis = {
            "stackmark watch [--out DIR] [--mode MODE] [--prove N] -- COMMAND...",
            "       stackmark watch [--out DIR] --pid PID [--for SECONDS]",
            "       stackmark watch [--out DIR] --from AGENT_DIR"
        },
        description = {
            "Measure the stack that every thread of a real program uses, in one ordinary run.",
            "A command keeps its streams, so the report on it goes to standard error."
        },
        footer =
                "%nExample:%n  stackmark watch --prove 3 -- java -jar app.jar%n  stackmark watch --out target/stack -- mvn test")
public final class WatchCommand extends WorkspaceCommand implements Runnable {
    private static final double LONGEST_SECONDS = 1e7;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(hidden = true)
    List<String> command = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the records and the page go (default: work/data/watch).")
    @Nullable
    Path out;

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "Pin the program's JVMs to int, c1, c2 or jit (default: change nothing).")
    @Nullable
    ExecutionMode mode;

    @Option(
            names = "--prove",
            paramLabel = "N",
            description = "Run the command N more times on the advised size, and raise that until they pass.")
    int proofs;

    @Option(names = "--pid", paramLabel = "PID", description = "Read a process that is already running, JVM or native.")
    @Nullable
    Long pid;

    @Option(
            names = "--for",
            paramLabel = "SECONDS",
            description = "Go on reading it for this long, to see threads that come and go.")
    double seconds;

    @Option(
            names = "--from",
            paramLabel = "AGENT_DIR",
            description = "Take what the agent left there, given -javaagent:JAR=watch=AGENT_DIR.")
    List<Path> agentDirectories = new ArrayList<>();

    @Override
    public void run() {
        Path results = out != null ? out : work.workspace().data().resolve("watch");
        checkUsage(results);
        if (pid != null) {
            output.print(report(Watching.process(pid, Duration.ofMillis(Math.round(seconds * 1000))), results));
        } else if (command.isEmpty()) {
            output.print(report(
                    Watching.collect(agentDirectories)
                            .orElseThrow(
                                    () -> new BadInputException(agentDirectories.get(0), "has no file of the agent")),
                    results));
        } else {
            watchCommand(results);
        }
    }

    private void checkUsage(Path results) {
        if (Stream.of(!command.isEmpty(), pid != null, !agentDirectories.isEmpty())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new BadInputException("give one of -- COMMAND..., --pid PID and --from AGENT_DIR");
        }
        if (command.isEmpty() && (mode != null || proofs != 0)) {
            throw new BadInputException("--mode and --prove need a command to run");
        }
        if (proofs < 0) {
            throw new BadInputException("--prove must be a number of runs, not " + proofs);
        }
        if (!(seconds >= 0 && seconds <= LONGEST_SECONDS) || (seconds > 0 && pid == null)) {
            throw new BadInputException("--for takes a number of seconds, and goes with --pid");
        }
        if (Files.exists(results) && !Files.isDirectory(results)) {
            throw new BadInputException(results, "is not a directory");
        }
        try {
            // Now, as the run may be long and impossible to repeat.
            Files.createDirectories(results);
        } catch (IOException e) {
            throw RunFailedException.cannot("create " + results, e);
        }
    }

    private void watchCommand(Path results) {
        Watching.Run run = Watching.command(command, Optional.ofNullable(mode), proofs, display.progress());
        run.records().map(records -> report(records, results)).ifPresent(report -> {
            if (output.file().isPresent()) {
                output.print(report);
            } else {
                spec.commandLine().getErr().print("\n" + report);
            }
        });
        if (run.records().isEmpty()) {
            throw new RunFailedException("the command "
                    + run.failure().map(how -> how + " and ").orElse("") + "started nothing that could be measured");
        }
        if (run.failure().isPresent()) {
            throw new RunFailedException(
                    "the command " + run.failure().get() + "; what it did until then is in " + results);
        }
    }

    private static String report(Watched records, Path results) {
        records.write(results);
        WatchReport report = WatchReport.read(results);
        var text = new StringWriter();
        try {
            report.summary().write(Format.TEXT, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\nThe page is " + report.writePage() + "\n";
    }
}
