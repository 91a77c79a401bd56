package dev.stackmark.drivers.internal.jvm;

import dev.stackmark.drivers.internal.process.OutputTail;
import dev.stackmark.drivers.internal.process.ProcessGroup;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.records.intermodule.workspace.Mode;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The JVM that workers run on.
 *
 * @param java its launcher
 * @param options the user's own options
 */
public record Jvm(Path java, List<String> options) {
    private static final Pattern SMALLEST_STACK = Pattern.compile("at least (\\d+)k");

    private static final List<String> OUR_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:InitialRAMPercentage=0",
            "-XX:NewSize=24m",
            "-Xmx1g",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:-UsePerfData",
            "-XX:MaxJavaStackTraceDepth=100000",
            "-Dfile.encoding=UTF-8");

    /** These would change the figures with no trace in the records. */
    private static final List<String> AMBIENT_OPTIONS =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "TCLTEST_OPTIONS");

    public static Jvm current() {
        return new Jvm(VariantConfig.currentJava(), List.of());
    }

    public static Jvm of(VariantConfig config) {
        return new Jvm(config.java(), config.jvmOptions());
    }

    /** A command that runs a main class as workers run. The user's options follow ours, so that theirs win. */
    public ProcessBuilder command(Mode mode, List<Path> classPath, List<String> mainAndArguments) {
        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(OUR_OPTIONS);
        command.addAll(ExecutionMode.parse(mode.toString()).jvmOptions());
        command.addAll(options);
        command.add("-cp");
        command.add(classPath.stream()
                .map(entry -> entry.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator)));
        command.addAll(mainAndArguments);
        var builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(AMBIENT_OPTIONS);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder;
    }

    String identity() {
        // The runtime image is too large to read for this, and is replaced by every update.
        File image = java.resolveSibling("../lib/modules").toFile();
        return List.of(java, image.length(), image.lastModified(), options).toString();
    }

    /** The smallest {@code -Xss} that it accepts, which it names when it refuses a smaller one; else 0. */
    public long smallestStackKb() {
        var output = new OutputTail();
        try (ProcessGroup refusal =
                ProcessGroup.start(command(Mode.INT, List.of(), List.of("-Xss1k", "-version")), output)) {
            refusal.awaitExit(Duration.ofMinutes(1));
        }
        Matcher size = SMALLEST_STACK.matcher(String.join("\n", output.lines()));
        return size.find() ? Long.parseLong(size.group(1)) : 0;
    }
}
