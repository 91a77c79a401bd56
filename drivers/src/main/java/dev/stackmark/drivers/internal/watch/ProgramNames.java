package dev.stackmark.drivers.internal.watch;

import dev.stackmark.drivers.usage.TestUsage;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the JVMs of one command apart, by names that are the same in every run. The forks of one module share theirs. */
public final class ProgramNames {
    private static final String BUILD_TOOL = "(build tool)";

    private final List<Path> modules;
    private final boolean severalPrograms;
    private final Set<String> sharedClasses;

    public ProgramNames(List<WatchedJvm> jvms) {
        modules = jvms.stream()
                .filter(jvm -> !jvm.tests().isEmpty())
                .map(jvm -> jvm.launch().directory())
                .distinct()
                .toList();
        severalPrograms = jvms.stream()
                        .filter(jvm -> !jvm.isBuildTool())
                        .map(this::of)
                        .distinct()
                        .count()
                > 1;
        Map<String, Set<String>> homes = new HashMap<>();
        jvms.forEach(jvm -> jvm.tests()
                .forEach(test -> homes.computeIfAbsent(test.className(), name -> new HashSet<>())
                        .add(of(jvm))));
        homes.values().removeIf(names -> names.size() == 1);
        sharedClasses = homes.keySet();
    }

    /** The {@code file} of the rows for a JVM's threads. */
    String threadsFile(WatchedJvm jvm) {
        if (jvm.isBuildTool()) {
            return BUILD_TOOL;
        }
        // The tests' own rows keep their name if one of them begins to start another JVM.
        boolean only = jvm.tests().isEmpty() ? !severalPrograms : modules.size() == 1;
        return only ? TestUsage.THREADS : TestUsage.THREADS + " " + of(jvm);
    }

    /** The {@code file} of the rows for a class. It has its module before it if another has a class of that name. */
    public String testFile(WatchedJvm jvm, String className) {
        return sharedClasses.contains(className) ? of(jvm) + "/" + className : className;
    }

    /** Tests go by their directory, and other programs by their main class, or by their jar without its version. */
    private String of(WatchedJvm jvm) {
        if (!jvm.tests().isEmpty()) {
            return shortestTail(jvm.launch().directory());
        }
        String program = jvm.launch().program();
        if (program.isEmpty()) {
            return "java"; // As for java -version.
        }
        boolean file = program.endsWith(".jar") || program.endsWith(".war") || program.endsWith(".java");
        return file ? new File(program).getName().replaceFirst("-\\d.*(?=\\.\\w+$)", "") : program;
    }

    private String shortestTail(Path module) {
        for (int from = module.getNameCount() - 1; from >= 0; from--) {
            Path tail = module.subpath(from, module.getNameCount());
            if (modules.stream().filter(other -> other.endsWith(tail)).count() == 1) {
                return tail.toString();
            }
        }
        return module.toString();
    }
}
