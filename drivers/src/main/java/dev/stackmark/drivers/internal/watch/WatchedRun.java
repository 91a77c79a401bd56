package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.Programs;
import dev.stackmark.drivers.internal.sweep.Scratch;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import dev.stackmark.recorder.intermodule.sighting.BuildTools;
import dev.stackmark.recorder.intermodule.sighting.WatchOptions;
import dev.stackmark.records.intermodule.Messages;
import dev.stackmark.records.intermodule.threads.Watched;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * One run of a command under the agent, and under the tracer unless it is known to be a JVM.
 *
 * @param jvms every JVM that it started
 * @param records empty if nothing was measured
 * @param canSetStacks whether another run could be given another size
 */
public record WatchedRun(
        Foreground.Ending ending, List<WatchedJvm> jvms, Optional<Watched> records, boolean canSetStacks) {
    /**
     * How to run it.
     *
     * @param command with its directory and its streams
     * @param capture whether the agent is to note how tests are launched
     * @param buildTool whether the command runs one, whose own JVM must keep its mode and size
     * @param mayBeNative whether native programs may be what it is about
     */
    public record Request(
            Supplier<ProcessBuilder> command,
            boolean capture,
            Optional<ExecutionMode> mode,
            OptionalLong stackKb,
            boolean buildTool,
            boolean mayBeNative) {
        public static Request of(Supplier<ProcessBuilder> command, boolean capture, Optional<ExecutionMode> mode) {
            List<String> words = command.get().command();
            boolean buildTool = BuildTools.isStartedBy(words);
            boolean isJvm =
                    capture || buildTool || new File(words.get(0)).getName().equals("java");
            return new Request(command, capture, mode, OptionalLong.empty(), buildTool, !isJvm);
        }

        /** The same again on another stack size, with what a first run has shown. */
        Request onStack(long kb, WatchedRun first) {
            boolean sawTool = first.jvms.stream().anyMatch(WatchedJvm::isBuildTool);
            return new Request(command, capture, mode, OptionalLong.of(kb), buildTool || sawTool, first.jvms.isEmpty());
        }
    }

    public static WatchedRun of(Request request) {
        try (Scratch scratch = Scratch.temporary()) {
            ProcessBuilder process = request.command().get();
            requireProgram(process);
            Path sightings = Files.createDirectory(scratch.directory().resolve("sightings"));
            new WatchOptions(sightings, true, request.capture(), request.mode(), request.stackKb())
                    .apply(process, RecorderJar.agent(scratch.directory()), request.buildTool());
            // A daemon would run on with our agent in it, and one that is running already has none.
            process.environment().merge("GRADLE_OPTS", "-Dorg.gradle.daemon=false", (own, ours) -> own + " " + ours);
            var natives = new NativeSide(scratch.directory());
            Foreground.Ending ending =
                    request.mayBeNative() ? natives.run(process, request.stackKb()) : Foreground.run(process);
            List<WatchedJvm> jvms = WatchedJvm.in(sightings);
            Optional<Watched> ofJvms = jvms.isEmpty() ? Optional.empty() : Optional.of(JvmRecords.of(jvms));
            return new WatchedRun(ending, jvms, natives.records(ofJvms), ofJvms.isPresent() || natives.canSetStacks());
        } catch (IOException e) {
            throw RunFailedException.cannot("prepare to watch", e);
        }
    }

    private static void requireProgram(ProcessBuilder process) {
        String program = process.command().get(0);
        Path directory =
                process.directory() == null ? Path.of("") : process.directory().toPath();
        boolean found = program.contains(File.separator)
                ? Programs.isExecutable(directory.resolve(program))
                : Programs.find(program).isPresent();
        if (!found) {
            throw new BadInputException("cannot run " + Messages.quote(program) + ": no such program");
        }
    }
}
