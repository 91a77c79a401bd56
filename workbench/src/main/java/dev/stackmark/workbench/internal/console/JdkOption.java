package dev.stackmark.workbench.internal.console;

import dev.stackmark.drivers.BadInputException;
import dev.stackmark.records.intermodule.workspace.VariantConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --jdk} option, as a mixin, for commands that run a user's Java code. */
public final class JdkOption {
    @Option(names = "--jdk", paramLabel = "DIR", description = "The JDK that runs your code (default: this one).")
    private @Nullable Path home;

    public boolean isGiven() {
        return home != null;
    }

    /** Its launcher. */
    public Path java() {
        if (home == null) {
            return VariantConfig.currentJava();
        }
        Path java = home.toAbsolutePath().resolve("bin/java");
        if (!Files.isExecutable(java) && !Files.isExecutable(java.resolveSibling("java.exe"))) {
            throw new BadInputException(home, "is not a JDK: it has no bin/java");
        }
        return java;
    }
}
