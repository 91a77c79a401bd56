package dev.stackmark.records.intermodule.workspace;

import dev.stackmark.records.intermodule.text.FileTrees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One build: a directory of {@code work/build} with a {@code cdrive.cfg}, and the places of all that it produces. */
public record Variant(Workspace workspace, String name, VariantConfig config) {
    /** The file that marks a variant for sweeps. */
    public static final String STACK_MARK = "STACK";

    public String title() {
        return config.settings().text("title", name);
    }

    public boolean isMarkedForSweeps() {
        return Files.exists(buildDir().resolve(STACK_MARK));
    }

    /** The sources under {@code work/src}. Those of the interpreter have {@code java/}, {@code resources/} and tests. */
    public Path sourceDir() {
        return workspace.src().resolve(config.settings().text("sources", Workspace.BUNDLED_SOURCES));
    }

    /** The tests that come with the sources. */
    public Path testsDir() {
        return sourceDir().resolve("tests");
    }

    public Path buildDir() {
        return workspace.build().resolve(name);
    }

    public Path installDir() {
        return workspace.install().resolve(name);
    }

    public Path dataDir() {
        return workspace.data().resolve(name);
    }

    /** The built interpreter. */
    public Path jar() {
        return installDir().resolve("lib/tcl.jar");
    }

    /** All that the built interpreter needs: its jar, and the recorder's if it is instrumented. */
    public List<Path> classPath() {
        return FileTrees.children(installDir().resolve("lib")).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
    }

    public Path tclsh() {
        return installDir().resolve("bin/tclsh");
    }

    public Path usageFile() {
        return dataDir().resolve("stack.usage");
    }

    public Path sizeFile() {
        return dataDir().resolve("size.csv");
    }
}
