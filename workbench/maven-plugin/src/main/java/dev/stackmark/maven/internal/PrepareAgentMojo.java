package dev.stackmark.maven.internal;

import static java.util.stream.Collectors.joining;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.drivers.intermodule.watch.Watching;
import dev.stackmark.recorder.ExecutionMode;
import dev.stackmark.recorder.intermodule.instrument.RecorderJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Has Surefire and Failsafe start their JVMs with the agent that watches the stack. Your argLine is left as it is. */
@Mojo(name = "prepare-agent", defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES, threadSafe = true)
public final class PrepareAgentMojo extends StackmarkMojo {
    /**
     * Both plugins add these properties to a forked JVM's options. The usual way, through {@code argLine}, is lost to any
     * POM or command line that sets its own.
     */
    private static final List<String> FORK_OPTIONS = List.of("maven.surefire.debug", "maven.failsafe.debug");

    /** For other test runners. */
    private static final String OPTIONS = "stackmark.argLine";

    /** How the tests' JVM runs code: int, c1, c2, jit, or mixed to change nothing. */
    @Parameter(property = "stackmark.mode", defaultValue = "c1")
    String mode = "c1";

    /** Also notes how the tests are launched, environment included. The sweep goal sets this for its own run. */
    @Parameter(defaultValue = "false")
    boolean capture;

    @Override
    public void execute() throws MojoFailureException {
        // A POM may refer to these even when this goal is skipped.
        project.getProperties().putIfAbsent("argLine", "");
        project.getProperties().putIfAbsent(OPTIONS, "");
        super.execute();
    }

    @Override
    void run() {
        if (skipsTests()) {
            return;
        }
        ModuleResults results = results();
        results.clear();
        String options =
                agentOptions(results).stream().map(PrepareAgentMojo::quoted).collect(joining(" "));
        Properties properties = project.getProperties();
        String earlier = properties.getProperty(OPTIONS);
        properties.setProperty(OPTIONS, options);
        for (String name : FORK_OPTIONS) {
            if (session.getUserProperties().containsKey(name)) {
                getLog().warn("-D" + name + " takes the agent's place, so those tests are not measured.");
            }
            properties.setProperty(
                    name, (properties.getProperty(name, "").replace(earlier, "") + " " + options).strip());
        }
        getLog().info("Tests will be watched in mode " + mode + ".");
        getLog().debug("Their JVMs get " + options);
    }

    private List<String> agentOptions(ModuleResults results) {
        try {
            Path directory = Files.createDirectories(results.agentDirectory());
            Optional<ExecutionMode> pinned = pinnedMode();
            List<String> options = new ArrayList<>(
                    Watching.jvmOptions(RecorderJar.agent(results.directory()), directory, pinned, capture));
            // What is inlined depends on the classes that earlier tests have loaded, and can double a frame.
            pinned.filter(ExecutionMode.C1::equals).ifPresent(c1 -> options.add("-XX:-Inline"));
            return options;
        } catch (IOException e) {
            throw RunFailedException.cannot("prepare " + results.agentDirectory(), e);
        }
    }

    private Optional<ExecutionMode> pinnedMode() {
        try {
            return Optional.of(mode)
                    .filter(name -> !name.equalsIgnoreCase("mixed"))
                    .map(ExecutionMode::parse);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(e.getMessage() + ", or mixed");
        }
    }

    /** Surefire splits its options at blanks, and knows both kinds of quote. */
    private static String quoted(String option) {
        return option.matches("[^\\s'\"]*") ? option : '"' + option.replace("\"", "\"'\"'\"") + '"';
    }
}
