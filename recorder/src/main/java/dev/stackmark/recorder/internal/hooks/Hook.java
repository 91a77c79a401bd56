package dev.stackmark.recorder.internal.hooks;

/** Something that the agent can hear of, with the two objects that come with it. Those not named are null. */
public enum Hook {
    /** The current thread is about to end. */
    THREAD_ENDS,
    /** The current thread has stopped waiting, or takes up a task. */
    THREAD_WAKES,
    /** The JVM is about to end, and its shutdown hooks are done. */
    JVM_ENDS,
    /** The {@code ProcessBuilder}. */
    PROCESS_STARTS,
    /** The agent was given to this JVM once more: its argument. */
    AGENT_REPEATED,
    /** A meter is about to put ballast and paint on the current thread's stack. */
    METER_STARTS,
    /** It has wiped them off again. */
    METER_ENDS,
    /** The {@code Measurement} that a meter has taken. */
    METER_MEASURED,
    /** The {@code TestDescriptor}. */
    PLATFORM_STARTED,
    /** The {@code TestDescriptor} and its {@code TestExecutionResult}. */
    PLATFORM_FINISHED,
    /** The {@code TestDescriptor} and the reason. */
    PLATFORM_SKIPPED,
    /** The {@code Runner}. */
    JUNIT4_RUNNER_STARTED,
    /** The {@code Runner}. */
    JUNIT4_RUNNER_FINISHED,
    /** The {@code Description}. */
    JUNIT4_STARTED,
    /** The {@code Description}. */
    JUNIT4_FINISHED,
    /** The {@code Description}. */
    JUNIT4_IGNORED,
    /** The {@code Failure}. */
    JUNIT4_FAILED,
    /** The {@code Failure} of an assumption. */
    JUNIT4_ABORTED,
    /** The {@code InvokedMethodListenerMethod}, which tells before from after, and the {@code ITestResult}. */
    TESTNG_INVOCATION
}
