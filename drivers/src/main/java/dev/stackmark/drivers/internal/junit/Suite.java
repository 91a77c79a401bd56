package dev.stackmark.drivers.internal.junit;

import java.nio.file.Path;
import java.util.List;

/**
 * A user's compiled tests.
 *
 * @param classPath the tests and all that they need; JUnit itself may be missing
 * @param roots the entries of the class path in which to look for tests
 * @param directory the working directory of the tests
 */
public record Suite(List<Path> classPath, List<Path> roots, Path directory) {
    public Suite {
        classPath = absolute(classPath);
        roots = absolute(roots);
        directory = directory.toAbsolutePath();
    }

    /** A suite whose tests may be anywhere on its class path. */
    public static Suite of(List<Path> classPath, Path directory) {
        return new Suite(classPath, classPath, directory);
    }

    private static List<Path> absolute(List<Path> paths) {
        return paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
    }
}
