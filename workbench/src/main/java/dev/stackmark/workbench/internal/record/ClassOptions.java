package dev.stackmark.workbench.internal.record;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --include} and {@code --exclude} options, as a mixin. */
final class ClassOptions {
    @Option(
            names = "--include",
            paramLabel = "GLOB",
            split = ",",
            description = "Take the classes whose names match, such as 'com.example.*', and those nested in them.")
    List<String> includes = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "GLOB", split = ",", description = "Leave out the classes that match.")
    List<String> excludes = new ArrayList<>();
}
