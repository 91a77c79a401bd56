package dev.stackmark.drivers.internal.junit.worker;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * A program that finds out which classes have tests. It is given a file of class names, and replaces it with a line for
 * each that has some, and with the name, a tab and the reason for each that cannot be examined.
 */
public final class Discovery {
    private Discovery() {}

    /** The arguments are the file, and then {@link Requests#toArguments()}. */
    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0]);
        Requests requests = Requests.fromArguments(List.of(args).subList(1, args.length));
        Launcher launcher = LauncherFactory.create();
        List<String> candidates = Files.readAllLines(file);
        List<String> found = new ArrayList<>();
        for (String name : candidates) {
            try {
                Class<?> candidate = Requests.load(name);
                if (!runsWithItsOuterClass(candidate, candidates)
                        && launcher.discover(requests.forClass(candidate, method -> true))
                                .containsTests()) {
                    found.add(name);
                }
            } catch (ClassNotFoundException | RuntimeException | LinkageError e) {
                found.add(name + "\t" + explain(e));
            }
        }
        Files.write(file, found);
        // A JUnit 4 runner may have started threads.
        Runtime.getRuntime().halt(0);
    }

    private static boolean runsWithItsOuterClass(Class<?> candidate, List<String> candidates) {
        return candidate.isMemberClass()
                && !Modifier.isStatic(candidate.getModifiers())
                && candidates.contains(candidate.getEnclosingClass().getName());
    }

    private static String explain(Throwable problem) {
        Throwable root = problem;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String text = root instanceof ClassNotFoundException
                ? root.getMessage() + " is not on the class path"
                : root.toString();
        return text.lines().findFirst().orElse("");
    }
}
