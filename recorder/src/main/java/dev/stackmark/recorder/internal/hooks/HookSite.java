package dev.stackmark.recorder.internal.hooks;

import java.util.List;

/**
 * A place where a hook is called: in every method of one name in one class.
 *
 * @param locals the local variables to pass, at most two; 0 is {@code this}
 */
record HookSite(String className, String method, When when, Hook hook, List<Integer> locals) {
    private static final String PLATFORM = "org/junit/platform/launcher/core/ExecutionListenerAdapter";
    private static final String NOTIFIER = "org/junit/runner/notification/RunNotifier";
    private static final String RUNNER = "org/junit/runners/ParentRunner";
    private static final String JUNIT3_RUNNER = "org/junit/internal/runners/JUnit38ClassRunner";
    private static final String LOCK_SUPPORT = "java/util/concurrent/locks/LockSupport";
    private static final String TESTNG_LISTENERS = "runInvokedMethodListeners";

    /** A test starts after its framework's listeners, and ends before them, so that they are not charged to it. */
    static final List<HookSite> ALL = List.of(
            entry("java/lang/Thread", "exit", Hook.THREAD_ENDS),
            exit(LOCK_SUPPORT, "park", Hook.THREAD_WAKES),
            exit(LOCK_SUPPORT, "parkNanos", Hook.THREAD_WAKES),
            exit(LOCK_SUPPORT, "parkUntil", Hook.THREAD_WAKES),
            exit("sun/nio/ch/SelectorImpl", "lockAndDoSelect", Hook.THREAD_WAKES),
            entry("java/util/concurrent/ForkJoinTask", "doExec", Hook.THREAD_WAKES),
            entry("io/netty/util/concurrent/AbstractEventExecutor", "safeExecute", Hook.THREAD_WAKES),
            exit("java/lang/Shutdown", "runHooks", Hook.JVM_ENDS),
            entry("java/lang/Shutdown", "halt", Hook.JVM_ENDS),
            entry("java/lang/ProcessBuilder", "start", Hook.PROCESS_STARTS, 0),
            entry("dev/stackmark/recorder/ConfinedRun", "visit", Hook.METER_STARTS),
            exit("dev/stackmark/recorder/ConfinedRun", "visit", Hook.METER_ENDS),
            exit("dev/stackmark/recorder/Measurement", "<init>", Hook.METER_MEASURED, 0),
            exit(PLATFORM, "executionStarted", Hook.PLATFORM_STARTED, 1),
            entry(PLATFORM, "executionFinished", Hook.PLATFORM_FINISHED, 1, 2),
            entry(PLATFORM, "executionSkipped", Hook.PLATFORM_SKIPPED, 1, 2),
            entry(RUNNER, "run", Hook.JUNIT4_RUNNER_STARTED, 0),
            exit(RUNNER, "run", Hook.JUNIT4_RUNNER_FINISHED, 0),
            entry(JUNIT3_RUNNER, "run", Hook.JUNIT4_RUNNER_STARTED, 0),
            exit(JUNIT3_RUNNER, "run", Hook.JUNIT4_RUNNER_FINISHED, 0),
            exit(NOTIFIER, "fireTestStarted", Hook.JUNIT4_STARTED, 1),
            entry(NOTIFIER, "fireTestFinished", Hook.JUNIT4_FINISHED, 1),
            entry(NOTIFIER, "fireTestIgnored", Hook.JUNIT4_IGNORED, 1),
            entry(NOTIFIER, "fireTestFailure", Hook.JUNIT4_FAILED, 1),
            entry(NOTIFIER, "fireTestAssumptionFailed", Hook.JUNIT4_ABORTED, 1),
            entry("org/testng/internal/invokers/BaseInvoker", TESTNG_LISTENERS, Hook.TESTNG_INVOCATION, 1, 3),
            entry("org/testng/internal/BaseInvoker", TESTNG_LISTENERS, Hook.TESTNG_INVOCATION, 1, 3),
            entry("org/testng/internal/Invoker", TESTNG_LISTENERS, Hook.TESTNG_INVOCATION, 1, 3));

    enum When {
        ENTRY,
        RETURN
    }

    private static HookSite entry(String className, String method, Hook hook, Integer... locals) {
        return new HookSite(className, method, When.ENTRY, hook, List.of(locals));
    }

    private static HookSite exit(String className, String method, Hook hook, Integer... locals) {
        return new HookSite(className, method, When.RETURN, hook, List.of(locals));
    }
}
