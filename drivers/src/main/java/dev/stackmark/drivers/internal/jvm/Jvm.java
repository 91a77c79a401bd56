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
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The JVM that workers run on.
 *
 * @param java its launcher
 * @param options the user's own options
 * @param build how the user's build starts its tests, if the workers are to do the same
 */
public record Jvm(Path java, List<String> options, Optional<AsBuilt> build) {
    private static final Pattern SMALLEST_STACK = Pattern.compile("at least (\\d+)k");
    private static final Pattern AGENT = Pattern.compile("(-javaagent:|-agentpath:)([^=]+)(.*)", Pattern.DOTALL);

    private static final List<String> OUR_OPTIONS = List.of(
            "-XX:InitialRAMPercentage=0",
            "-XX:NewSize=24m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:-UsePerfData",
            "-XX:MaxJavaStackTraceDepth=100000",
            // A budget would be the outer of two measurements, and push the sweep's onto another thread.
            "-Dstackmark.budgets=off");

    /** Where no build has a say. */
    private static final List<String> OUR_DEFAULTS = List.of("-Xmx1g", "-Dfile.encoding=UTF-8");

    /** These would change the figures with no trace in the records. */
    private static final List<String> AMBIENT_OPTIONS =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "TCLTEST_OPTIONS");

    /** The options and the environment of a build's test JVM. */
    public record AsBuilt(List<String> options, Map<String, String> environment) {}

    public Jvm(Path java, List<String> options) {
        this(java, options, Optional.empty());
    }

    public static Jvm current() {
        return new Jvm(VariantConfig.currentJava(), List.of());
    }

    public static Jvm of(VariantConfig config) {
        return new Jvm(config.java(), config.jvmOptions());
    }

    /** A command that runs a main class in one mode, as workers run. */
    public ProcessBuilder command(Mode mode, List<Path> classPath, List<String> mainAndArguments) {
        return command(ExecutionMode.parse(mode.toString()).jvmOptions(), classPath, mainAndArguments);
    }

    /** The user's options follow ours and the build's, so that theirs win. Options may come before the main class too. */
    ProcessBuilder command(List<String> pinning, List<Path> classPath, List<String> mainAndArguments) {
        List<String> arguments = new ArrayList<>(OUR_OPTIONS);
        arguments.addAll(build.map(AsBuilt::options).orElse(OUR_DEFAULTS));
        if (options.stream().anyMatch(Jvm::choosesCollector)) {
            arguments.removeIf(Jvm::choosesCollector);
        } else if (arguments.stream().noneMatch(Jvm::choosesCollector)) {
            arguments.add("-XX:+UseSerialGC");
        }
        arguments.addAll(pinning);
        options.stream().map(Jvm::withAbsoluteAgent).forEach(arguments::add);
        arguments.add("-cp");
        arguments.add(classPath.stream()
                .map(entry -> entry.toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator)));

        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(ArgumentFiles.shorten(arguments));
        command.addAll(mainAndArguments);
        var builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        build.ifPresentOrElse(
                known -> environment.putAll(known.environment()), () -> environment.put("LC_ALL", "C.UTF-8"));
        environment.keySet().removeAll(AMBIENT_OPTIONS);
        return builder;
    }

    private static boolean choosesCollector(String option) {
        return option.matches("-XX:\\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC");
    }

    /** A worker runs in another directory than the one that the user's path starts at. */
    private static String withAbsoluteAgent(String option) {
        Matcher agent = AGENT.matcher(option);
        return agent.matches() && new File(agent.group(2)).exists()
                ? agent.group(1) + new File(agent.group(2)).getAbsolutePath() + agent.group(3)
                : option;
    }

    String identity() {
        // The runtime image is too large to read for this, and is replaced by every update.
        File image = java.resolveSibling("../lib/modules").toFile();
        return List.of(java, image.length(), image.lastModified(), options, build)
                .toString();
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
