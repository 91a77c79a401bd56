package dev.stackmark.drivers.speed;

/**
 * How long one workload took on one subject.
 *
 * @param subject a variant's name, or that of another interpreter such as {@code tclsh}
 * @param seconds the mean of the runs
 * @param deviation their standard deviation, in seconds
 */
public record Timing(String subject, String workload, Method method, double seconds, double deviation, long runs) {
    /** What was timed. */
    public enum Method {
        /** A whole process, from its start to its exit. */
        PROCESS,
        /** One run of the workload in a JVM that JMH has warmed up. */
        WARM
    }
}
