package dev.stackmark.drivers.internal.junit.worker;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Notices work that a test hands to other threads, whose stacks are not measured. */
final class OtherThreads {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

    /** The JVM's and the harness's, which are those that exist before any test has run. */
    private final Set<Long> known =
            Arrays.stream(threads.getAllThreadIds()).boxed().collect(Collectors.toSet());

    /** The state of the threads before a piece of a test. */
    final class Watch {
        private final long started = threads.getTotalStartedThreadCount();
        private final Map<Long, Long> idleSince = new HashMap<>();

        private Watch() {
            for (long id : threads.getAllThreadIds()) {
                ThreadInfo info = known.contains(id) ? null : threads.getThreadInfo(id);
                if (info != null && info.getThreadState() != Thread.State.RUNNABLE) {
                    idleSince.put(id, threads.getThreadCpuTime(id));
                }
            }
        }

        /** Whether a thread has started since, beyond those of the harness, or an idle one has worked. */
        boolean sawWork(int startedByHarness) {
            return threads.getTotalStartedThreadCount() - started > startedByHarness
                    || idleSince.entrySet().stream()
                            .anyMatch(idle -> threads.getThreadCpuTime(idle.getKey()) > idle.getValue());
        }
    }

    Watch watch() {
        return new Watch();
    }
}
