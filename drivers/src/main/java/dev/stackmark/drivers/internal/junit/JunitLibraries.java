package dev.stackmark.drivers.internal.junit;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.drivers.RunFailedException;
import dev.stackmark.recorder.intermodule.CodeSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Completes a class path with the parts of JUnit that build tools bring along by themselves. The platform's parts must
 * be of one version, so an incomplete JUnit 5 is covered by the whole of ours, and JUnit 6 gets the jars that match it.
 */
final class JunitLibraries {
    /** A part of JUnit, known by one of its classes. */
    private record Part(String group, String artifact, String marker) {}

    private static final Part LAUNCHER =
            new Part("org.junit.platform", "junit-platform-launcher", "org.junit.platform.launcher.Launcher");
    private static final Part ENGINE_API =
            new Part("org.junit.platform", "junit-platform-engine", "org.junit.platform.engine.TestEngine");
    private static final Part JUPITER =
            new Part("org.junit.jupiter", "junit-jupiter-engine", "org.junit.jupiter.engine.JupiterTestEngine");
    private static final Part VINTAGE =
            new Part("org.junit.vintage", "junit-vintage-engine", "org.junit.vintage.engine.VintageTestEngine");

    private static final String COMMONS = "org.junit.platform.commons.JUnitException";
    private static final String JUPITER_API = "org.junit.jupiter.api.Test";
    private static final String JUNIT_3 = "junit.framework.TestCase";
    private static final String SINCE_4_12 = "org.junit.runners.parameterized.TestWithParameters";

    private static final List<String> OUR_PLATFORM = List.of(
            COMMONS,
            ENGINE_API.marker,
            LAUNCHER.marker,
            JUPITER_API,
            JUPITER.marker,
            "org.junit.jupiter.params.ParameterizedTest",
            VINTAGE.marker,
            "org.opentest4j.TestAbortedException");

    private final ClassPath user;

    JunitLibraries(ClassPath user) {
        this.user = user;
    }

    /** The class path on which the tests run. */
    List<Path> completed() {
        List<Path> entries = new ArrayList<>();
        if (missing().isEmpty() || version6().isPresent()) {
            entries.addAll(user.entries());
            missing().forEach(part -> matchingJar(part).ifPresent(entries::add));
            return entries;
        }
        OUR_PLATFORM.forEach(marker -> entries.add(ours(marker)));
        if (!user.has(SINCE_4_12)) {
            entries.add(ours(SINCE_4_12));
        }
        entries.addAll(user.entries());
        entries.add(ours("org.hamcrest.SelfDescribing"));
        return entries;
    }

    /** The same for a class path on which a build has run tests, with the engines that it wanted. */
    List<Path> completedUnlessItHasLauncher() {
        return user.has(LAUNCHER.marker) || !user.has(JUNIT_3) ? user.entries() : completed();
    }

    /** The Maven coordinates of what {@link #completed} will look for in the user's repository. */
    List<String> wantedFromRepository() {
        return version6().stream()
                .flatMap(version -> missing().stream().map(part -> part.group + ":" + part.artifact + ":" + version))
                .toList();
    }

    private List<Part> missing() {
        return Stream.of(LAUNCHER, ENGINE_API, JUPITER, VINTAGE)
                .filter(part -> !user.has(part.marker))
                .filter(part -> !part.equals(JUPITER) || user.has(JUPITER_API))
                .filter(part -> !part.equals(VINTAGE) || user.has(JUNIT_3))
                .toList();
    }

    /** The version of the user's platform, if it is 6 or later. All parts share it from then on. */
    private Optional<String> version6() {
        return user.homeOf(COMMONS)
                .flatMap(JunitLibraries::versionOf)
                .filter(version -> !version.matches("[0-5]\\..*"));
    }

    private static Optional<String> versionOf(Path home) {
        if (Files.isDirectory(home)) {
            return Optional.empty();
        }
        try (JarFile jar = new JarFile(home.toFile())) {
            return Optional.ofNullable(jar.getManifest())
                    .map(Manifest::getMainAttributes)
                    .filter(main -> "junit-platform-commons".equals(main.getValue("Implementation-Title")))
                    .map(main -> main.getValue("Implementation-Version"));
        } catch (IOException e) {
            throw RunFailedException.cannot("read " + home, e);
        }
    }

    /** Looks in the Maven repository that the user's own JUnit came from. Vintage may have been left out on purpose. */
    private Optional<Path> matchingJar(Part part) {
        String version = version6().orElseThrow();
        Path jar = user.homeOf(COMMONS)
                .orElseThrow()
                .resolveSibling("../../../../..")
                .resolve(part.group.replace('.', '/'))
                .resolve(part.artifact + "/" + version + "/" + part.artifact + "-" + version + ".jar")
                .normalize();
        if (!Files.exists(jar) && !part.equals(VINTAGE)) {
            throw new BadInputException(
                    "the tests use JUnit " + version + "; add " + part.artifact + " of that version to the class path");
        }
        return Optional.of(jar).filter(Files::exists);
    }

    private static Path ours(String className) {
        try {
            return CodeSource.of(Class.forName(className, false, JunitLibraries.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new BadInputException("add the JUnit Platform launcher and your tests' engine to the class path");
        }
    }
}
