package dev.stackmark.drivers.intermodule.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.Progress;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.recorder.StackMeter;
import dev.stackmark.recorder.StackRecorder;
import dev.stackmark.recorder.intermodule.instrument.Instrumenter;
import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.recorder.log.FrameLog;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.workspace.Kind;
import dev.stackmark.records.intermodule.workspace.Variant;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A JVM that writes a frame log. It shares this process's standard streams.
 *
 * @param log where the frame log goes
 * @param mode how the JVM runs the code
 * @param includes globs of the classes to record; all of them if there is none
 * @param excludes globs of classes to leave out of those
 * @param stopOn a function at which to halt
 */
public record RecordedRun(
        Path log, ExecutionMode mode, List<String> includes, List<String> excludes, Optional<String> stopOn) {

    /** Runs a test file as a sweep does, with tcltest loaded and imported. */
    private static final String WITH_TCLTEST = """
            set argv [lassign $argv argv0]
            incr argc -1
            package require tcltest
            namespace import ::tcltest::*
            source $argv0
            """;

    private interface CommandLine {
        List<String> prepare(Path scratch) throws IOException;
    }

    public RecordedRun {
        includes = includes.isEmpty() ? List.of("*") : List.copyOf(includes);
        excludes = List.copyOf(excludes);
    }

    /** Runs a script on a built variant. A copy is instrumented, which is much quicker than an agent under -Xint. */
    public void script(Variant variant, Path script, List<String> arguments, Progress progress) {
        if (variant.config().kind() != Kind.TCL) {
            throw new BadInputException(variant.name() + " is no Tcl interpreter; for Java programs, use --include");
        }
        run(progress, scratch -> {
            if (Files.exists(log) && Files.isSameFile(log, script)) {
                throw new BadInputException(log, "is the script, and the log would overwrite it");
            }
            Path jar = Files.copy(variant.jar(), scratch.resolve("tcl.jar"));
            new Instrumenter(includes, excludes).instrument(jar).warnings().forEach(progress::warn);
            List<String> command = start(variant.config().java());
            command.add("-Xss" + StackMeter.DEFAULT_CEILING_BYTES);
            command.addAll(variant.config().jvmOptions());
            // The copy has its marks already. The agent only finds out whether a thread goes below them.
            command.add("-javaagent:" + RecorderJar.agent(scratch) + "=include=(none)");
            command.add("-Dtcl.executable=" + variant.tclsh());
            command.addAll(List.of("-cp", classPath(jar), "dev.stackmark.tcl.Shell"));
            if (script.toString().endsWith(".test")) {
                command.add(Files.writeString(scratch.resolve("tests.tcl"), WITH_TCLTEST)
                        .toString());
            }
            command.add(script.toString());
            command.addAll(arguments);
            return command;
        });
    }

    /** Runs {@code java} with the agent and then {@code javaArguments}, which may override the mode. */
    public void program(Path java, List<String> javaArguments, Progress progress) {
        run(progress, scratch -> {
            String options = Stream.concat(
                            includes.stream().map(glob -> "include=" + glob),
                            excludes.stream().map(glob -> "exclude=" + glob))
                    .collect(Collectors.joining(","));
            List<String> command = start(java);
            command.add("-javaagent:" + RecorderJar.agent(scratch) + "=" + options);
            command.addAll(javaArguments);
            return command;
        });
    }

    private List<String> start(Path java) {
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(mode.jvmOptions());
        command.add("-D" + StackRecorder.LOG_PROPERTY + "=" + log.toAbsolutePath());
        stopOn.ifPresent(name -> command.add("-D" + StackRecorder.STOP_PROPERTY + "=" + name));
        return command;
    }

    private static String classPath(Path jar) {
        return Stream.concat(Stream.of(jar), RecorderJar.classPath().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private void run(Progress progress, CommandLine commandLine) {
        if (Files.exists(log) && !Files.isRegularFile(log)) {
            throw new BadInputException(log, "cannot be the log, as it is not a plain file");
        }
        try {
            Path scratch = Files.createTempDirectory("stackmark-record");
            try {
                List<String> command = commandLine.prepare(scratch);
                Files.createDirectories(log.toAbsolutePath().resolveSibling(""));
                Files.write(log, new byte[0]);
                Files.deleteIfExists(FrameLog.deepestFile(log));
                report(waitFor(new ProcessBuilder(command).inheritIO().start()), progress);
            } finally {
                FileTrees.delete(scratch);
            }
        } catch (IOException e) {
            throw RunFailedException.cannot("record into " + log, e);
        }
    }

    private static int waitFor(Process process) {
        Thread reaper = new Thread(process::destroy);
        Runtime.getRuntime().addShutdownHook(reaper);
        int status = process.onExit().join().exitValue();
        try {
            Runtime.getRuntime().removeShutdownHook(reaper);
        } catch (IllegalStateException exiting) {
            // The reaper is what ended the process.
        }
        return status;
    }

    private void report(int status, Progress progress) throws IOException {
        boolean empty;
        try (Stream<String> lines = Files.lines(log, UTF_8)) {
            empty = lines.skip(1).findAny().isEmpty();
        }
        if (status != 0) {
            throw new RunFailedException("the program ended with status " + status + "; "
                    + (empty ? "nothing was recorded" : "what it did until then is in " + log));
        }
        if (empty) {
            progress.warn("nothing was recorded: no class that ran matches " + String.join(" or ", includes));
        } else {
            Path unrecorded = log.resolveSibling(log.getFileName() + ".unrecorded");
            if (Files.exists(unrecorded)) {
                progress.note(Files.readString(unrecorded).strip());
            }
            progress.note("recorded; to read it: stackmark report frames " + log);
        }
    }
}
