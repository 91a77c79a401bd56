package dev.stackmark.recorder.intermodule.sighting;

import dev.stackmark.recorder.ExecutionMode;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The argument of the watching agent, and the way to hand it on to other JVMs.
 *
 * @param directory where each JVM leaves what it saw
 * @param children whether to watch the JVMs that a watched one starts
 * @param capture whether to note how tests are launched, which includes the environment
 * @param mode the mode to pin the program's JVMs to
 * @param stackKb the {@code -Xss} to give them
 */
public record WatchOptions(
        Path directory, boolean children, boolean capture, Optional<ExecutionMode> mode, OptionalLong stackKb) {
    /** How the agent's argument starts when it is to watch. */
    public static final String PREFIX = "watch=";

    private static final String TOOL_OPTIONS = "JAVA_TOOL_OPTIONS";

    /** Reads the agent's argument, or throws {@link IllegalArgumentException} with a message for the user. */
    public static WatchOptions parse(String argument) {
        Map<String, String> values = new HashMap<>();
        for (String option : argument.split(",(?=\\w+=)", -1)) {
            String[] halves = option.split("=", 2);
            if (!Set.of("watch", "children", "capture", "mode", "stack").contains(halves[0]) || halves[1].isEmpty()) {
                throw new IllegalArgumentException(
                        "bad agent option \"" + option + "\": to watch, give watch=DIR and perhaps children=true");
            }
            values.put(halves[0], halves[1]);
        }
        String mode = values.get("mode");
        String stack = values.get("stack");
        return new WatchOptions(
                Path.of(values.getOrDefault("watch", "")).toAbsolutePath(),
                Boolean.parseBoolean(values.get("children")),
                Boolean.parseBoolean(values.get("capture")),
                mode == null ? Optional.empty() : Optional.of(ExecutionMode.parse(mode)),
                stack == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(stack)));
    }

    /** Whether an option of a JVM is one that {@link #agentOption} has made. */
    public static boolean isAgentOption(String option) {
        return option.startsWith("-javaagent:") && option.contains("=" + PREFIX);
    }

    /** The JVM option that starts the agent. It pins no mode and sets no size for that JVM itself. */
    public String agentOption(Path agentJar) {
        return "-javaagent:" + agentJar + "=" + PREFIX + directory
                + (children ? ",children=true" : "")
                + (capture ? ",capture=true" : "")
                + mode.map(pinned -> ",mode=" + pinned.label()).orElse("")
                + (stackKb.isPresent() ? ",stack=" + stackKb.getAsLong() : "");
    }

    /**
     * Sees to it that a process, and all that it starts, is watched. A {@code java} gets options on its command line.
     * Anything else can only pass them on through the environment, and each JVM says on standard error that it found them.
     *
     * @param buildTool if so, the mode and the size are left for its agent to give to the JVMs that it starts
     */
    public void apply(ProcessBuilder process, Path agentJar, boolean buildTool) {
        List<String> command = new ArrayList<>(process.command());
        List<String> options = new ArrayList<>(List.of(agentOption(agentJar)));
        if (command.contains(options.get(0))) {
            return;
        }
        mode.filter(pinned -> !buildTool).ifPresent(pinned -> options.addAll(pinned.jvmOptions()));
        List<String> size = stackKb.isPresent() && !buildTool ? List.of("-Xss" + stackKb.getAsLong() + "k") : List.of();
        size.forEach(option -> command.replaceAll(word -> word.replaceAll("(?<![\\w-])-Xss\\d+[kKmMgG]?", option)));

        Map<String, String> environment = process.environment();
        environment.computeIfPresent(TOOL_OPTIONS, (name, text) -> without(options.get(0), text));
        if (new File(command.get(0)).getName().equals("java")) {
            options.addAll(size);
            command.addAll(1, options);
        } else {
            options.forEach(option -> append(environment, TOOL_OPTIONS, option));
            // The launcher sizes the main thread and reads only the first; only the second beats a script's own -Xss.
            size.forEach(option -> append(environment, "JDK_JAVA_OPTIONS", option));
            size.forEach(option -> append(environment, "_JAVA_OPTIONS", option));
        }
        process.command(command);
    }

    private static void append(Map<String, String> environment, String name, String option) {
        environment.merge(name, quoted(option), (text, added) -> text.contains(added) ? text : text + " " + added);
    }

    private static @Nullable String without(String option, String text) {
        String rest = text.replace(quoted(option), "").strip();
        return rest.isEmpty() ? null : rest;
    }

    private static String quoted(String option) {
        return option.matches("[^\\s'\"]*") ? option : "'" + option.replace("'", "'\"'\"'") + "'";
    }
}
