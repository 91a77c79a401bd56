package dev.stackmark.recorder.intermodule.sighting;

import java.io.File;
import java.util.List;
import java.util.Set;

/** Knows the JVMs that build a program from those that run it. */
public final class BuildTools {
    private static final Set<String> COMMANDS =
            Set.of("mvn", "mvnw", "mvnDebug", "gradle", "gradlew", "ant", "sbt", "javac", "kotlinc");

    private static final List<String> PROGRAMS = List.of(
            "org.codehaus.plexus.classworlds.launcher.Launcher",
            "org.apache.maven.wrapper.",
            "org.apache.tools.ant.launch.",
            "org.gradle.launcher.",
            "org.gradle.wrapper.",
            "gradle-wrapper.jar",
            "gradle-launcher",
            "gradle-cli-main",
            "net.bytebuddy.agent.Attacher",
            "sbt-launch",
            "com.sun.tools.javac.",
            "org.jetbrains.kotlin.daemon.",
            "org.jetbrains.kotlin.preloading.");

    /** These run tests too, and only those that ran none are the tool's. */
    private static final List<String> WORKERS = List.of("GradleWorkerMain", "surefirebooter", "surefire.booter.");

    private BuildTools() {}

    static boolean isProgram(String program) {
        return PROGRAMS.stream().anyMatch(program::contains) || WORKERS.stream().anyMatch(program::contains);
    }

    /** Whether a command line starts a build tool itself. Its class path may name one without doing so. */
    public static boolean isStartedBy(List<String> command) {
        return COMMANDS.contains(new File(command.get(0)).getName())
                || command.stream()
                        .anyMatch(word ->
                                word.startsWith("org.") && PROGRAMS.stream().anyMatch(word::startsWith));
    }
}
