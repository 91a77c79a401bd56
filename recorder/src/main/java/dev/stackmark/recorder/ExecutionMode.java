package dev.stackmark.recorder;

import dev.stackmark.recorder.internal.frames.Probes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.ClassReader;

/** How a JVM runs the code being measured. Frame sizes depend on it, and the default mixed mode is not repeatable. */
public enum ExecutionMode {
    /** Interpreted. */
    INT("-Xint"),

    /** Every method is compiled by the client compiler before its first call. */
    C1("-Xcomp", "-XX:TieredStopAtLevel=1"),

    /** Every method is compiled by the server compiler before its first call. */
    C2("-Xcomp", "-XX:-TieredCompilation"),
    /**
     * Compiles what a JVM without flags would, but waits for the compiler. It makes the same frames as a real run at its
     * worst, and they change from one run of the code to the next.
     */
    JIT("-Xbatch");

    // Left alone, reflection and method handles change their frames after some number of calls.
    private static final List<String> STEADY_FRAMES =
            List.of("-Dsun.reflect.noInflation=true", "-Djava.lang.invoke.MethodHandle.CUSTOMIZE_THRESHOLD=-1");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> pinning;

    ExecutionMode(String... pinning) {
        this.pinning = List.of(pinning);
    }

    /** The mode with this {@link #label()}, in any letter case. */
    public static ExecutionMode parse(String label) {
        for (ExecutionMode mode : values()) {
            if (mode.label().equalsIgnoreCase(label.strip())) {
                return mode;
            }
        }
        throw new IllegalArgumentException("unknown mode \"" + label + "\": must be int, c1, c2 or jit");
    }

    /** The name on command lines and in files: {@code int}, {@code c1}, {@code c2} or {@code jit}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The options that pin a JVM to this mode. */
    public List<String> jvmOptions() {
        List<String> options = new ArrayList<>(pinning);
        options.addAll(STEADY_FRAMES);
        // An overflow inside a lock makes the JVM print a warning on standard output.
        options.add("-XX:-PrintWarnings");
        if (this != INT) {
            // Compiling the bytecode library would take seconds and change no figure.
            options.add("-XX:CompileCommand=quiet");
            options.add("-XX:CompileCommand=exclude," + ClassReader.class.getPackageName() + ".*::*");
            // The stack pointer must be read at the same distance from every mark.
            options.add("-XX:CompileCommand=dontinline," + Probes.class.getName() + "::*");
        }
        return List.copyOf(options);
    }
}
