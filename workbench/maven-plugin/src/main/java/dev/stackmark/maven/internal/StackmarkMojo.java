package dev.stackmark.maven.internal;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.records.intermodule.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What every goal has: a way to skip it, the module's results, and errors without a stack trace. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class StackmarkMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    /** Does nothing. */
    @Parameter(property = "stackmark.skip", defaultValue = "false")
    boolean skip;

    @Override
    public void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as stackmark.skip is set.");
            return;
        }
        try {
            run();
        } catch (BadInputException | RunFailedException e) {
            throw new MojoFailureException(inMavensTerms(String.valueOf(e.getMessage())));
        }
    }

    abstract void run() throws MojoFailureException;

    final ModuleResults results() {
        return new ModuleResults(project);
    }

    final BuildLog log() {
        return new BuildLog(getLog());
    }

    /** A property as Surefire would see it: from the command line, or else from the POM. */
    final Optional<String> property(String name) {
        return Stream.of(session.getUserProperties(), session.getSystemProperties(), project.getProperties())
                .map(properties -> properties.getProperty(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    final boolean skipsTests() {
        return Stream.of("skipTests", "maven.test.skip")
                .anyMatch(name -> property(name).filter(Boolean::parseBoolean).isPresent());
    }

    /** The option that makes this build run only some of its tests, if there is one. */
    final Optional<String> testFilter() {
        return Stream.of("test", "it.test", "skipITs")
                .filter(name ->
                        !session.getUserProperties().getProperty(name, "false").equals("false"))
                .findFirst()
                .map(name -> "-D" + name);
    }

    /** Whether the command line names this goal of the plugin. */
    final boolean isRequested(String goal) {
        return session.getGoals().stream()
                .anyMatch(word -> word.matches("(.*:)?stackmark(-maven-plugin)?(:.*)?:" + goal + "(@.*)?"));
    }

    /** The constant that a parameter names, in any letter case. */
    static <E extends Enum<E>> E choice(String parameter, String value, Class<E> type) {
        List<String> names = Stream.of(type.getEnumConstants())
                .map(it -> it.name().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(value.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new BadInputException(
                    parameter + " " + Messages.quote(value) + " is not one of " + String.join(", ", names));
        }
        return type.getEnumConstants()[index];
    }

    private static String inMavensTerms(String message) {
        return message.replace("--allow-different ", "-Dstackmark.allowDifferent=");
    }
}
