package dev.stackmark.recorder.intermodule.sighting;

import dev.stackmark.recorder.ExecutionMode;
import java.nio.file.Path;
import java.util.List;

/**
 * How a JVM was started.
 *
 * @param program its main class, module or jar, without its arguments
 * @param jvm its name and version
 * @param options those of the JVM, without the watching agent
 */
public record Launch(String program, Path directory, Path java, String jvm, String platform, List<String> options) {
    public boolean isBuildTool() {
        return BuildTools.isProgram(program);
    }

    /** The label of the {@link ExecutionMode} that its options pin, or else {@code mixed}. */
    public String mode() {
        int interpreted = options.lastIndexOf("-Xint");
        int compiled = options.lastIndexOf("-Xcomp");
        int mixed = options.lastIndexOf("-Xmixed");
        if (interpreted > Math.max(compiled, mixed)) {
            return ExecutionMode.INT.label();
        }
        if (compiled > mixed) {
            return (options.contains("-XX:TieredStopAtLevel=1") ? ExecutionMode.C1 : ExecutionMode.C2).label();
        }
        return options.contains("-Xbatch") ? ExecutionMode.JIT.label() : "mixed";
    }
}
