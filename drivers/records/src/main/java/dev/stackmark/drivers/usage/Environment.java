package dev.stackmark.drivers.usage;

/**
 * The conditions of a sweep. Figures are comparable only when {@code jvm}, {@code platform} and {@code mode} agree.
 *
 * @param jvm such as {@code OpenJDK 64-Bit Server VM 17.0.15+6}, or {@code none} for a native program
 * @param platform such as {@code Linux amd64}
 * @param mode {@code int}, {@code c1}, {@code c2}, {@code jit} or {@code all}, with {@code cold} after it for first
 *     runs; {@code mixed} for a JVM that was left to itself; or {@code native}
 * @param flags the variant's build flags
 * @param jvmOptions the options that the user added to the workers' JVM
 * @param method how the stack was read
 */
public record Environment(String jvm, String platform, String mode, String flags, String jvmOptions, String method) {
    /** The mode of a native program, whose stack is set by {@code ulimit -s}. */
    public static final String NATIVE_MODE = "native";

    /** The method of {@code watch}, which reads each thread's mark after one ordinary run. */
    public static final String HIGH_WATER_MARK = "high-water mark";

    /** Whether the figures were observed in one run, and not confirmed by replays. */
    public boolean isObserved() {
        return method.equals(HIGH_WATER_MARK);
    }

    public boolean isNative() {
        return mode.equals(NATIVE_MODE);
    }
}
