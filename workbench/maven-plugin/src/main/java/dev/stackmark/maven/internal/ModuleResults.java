package dev.stackmark.maven.internal;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.intermodule.watch.Watching;
import dev.stackmark.drivers.usage.SweepFiles;
import dev.stackmark.records.intermodule.text.FileTrees;
import dev.stackmark.records.intermodule.threads.Watched;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.project.MavenProject;

/** A module's {@code target/stackmark}: what the agent leaves there, and the records that are made of it. */
record ModuleResults(MavenProject project) {
    Path directory() {
        return Path.of(project.getBuild().getDirectory(), "stackmark");
    }

    Path agentDirectory() {
        return directory().resolve("agent");
    }

    Path usageFile() {
        return directory().resolve(SweepFiles.USAGE);
    }

    boolean hasTests() {
        return !isAggregator()
                && FileTrees.files(Path.of(project.getBuild().getTestOutputDirectory())).keySet().stream()
                        .anyMatch(name -> name.endsWith(".class"));
    }

    boolean isAggregator() {
        return project.getPackaging().equals("pom");
    }

    /** Removes an earlier build's figures, so that they are never taken for this one's. A sweep's cache stays. */
    void clear() {
        FileTrees.children(directory()).stream()
                .filter(file -> file.equals(agentDirectory())
                        || String.valueOf(file.getFileName()).matches("stack\\.\\w+|\\w+\\.html|check\\.md"))
                .forEach(FileTrees::delete);
    }

    /** Brings the records up to date with what the agent has left, and tells whether there are any. */
    boolean update() {
        collect(List.of(this)).ifPresent(watched -> watched.write(directory()));
        return Files.exists(usageFile());
    }

    static Optional<Watched> collect(List<ModuleResults> modules) {
        return Watching.collect(modules.stream()
                .map(ModuleResults::agentDirectory)
                .filter(Files::isDirectory)
                .toList());
    }

    BadInputException nothingMeasured() {
        return new BadInputException(
                "no test of " + project.getArtifactId() + " was measured; run stackmark:prepare-agent"
                        + " before the tests, as in \"mvn stackmark:prepare-agent verify\", and let them run in a JVM of their own"
                        + " (forkCount above 0) with no debugForkedProcess");
    }
}
