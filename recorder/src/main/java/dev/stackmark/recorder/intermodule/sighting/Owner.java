package dev.stackmark.recorder.intermodule.sighting;

import java.util.List;

/** Whose a thread is. */
public enum Owner {
    PROGRAM,
    JVM,
    BUILD_TOOL,
    /** Stackmark's own, which no report shows. */
    AGENT;

    /** The name of the agent's thread. */
    public static final String AGENT_THREAD = "stackmark-watch";

    /** Build tools have helpers within the JVMs that they start for tests. */
    private static final List<String> HELPERS =
            List.of("surefire-", "/127.0.0.1:", "/0:0:0:0:0:0:0:1:", "/[0:0:0:0:0:0:0:1]:", "Memory manager");

    /** The starts of the names that the kernel has for HotSpot's threads and those of its library. */
    private static final List<String> JVM_THREADS = List.of(
            "GC Thread",
            "G1 ",
            "VM ",
            "C1 Compiler",
            "C2 Compiler",
            "Sweeper thread",
            "Service Thread",
            "Monitor Deflati",
            "Signal Dispatch",
            "Reference Handl",
            "Finalizer",
            "Notification Th",
            "Common-Cleaner",
            "Attach Listener",
            "process reaper",
            "ZDirector",
            "ZDriver",
            "ZStat",
            "ZUncommitter",
            "ZUnmapper",
            "ZWorker",
            "XWorker",
            "RuntimeWorker",
            "Shenandoah ",
            "Safepoint Clean",
            "StringDedup",
            "JFR ",
            "JVMCI",
            "ArchiveWorker");

    public static Owner of(Thread thread) {
        String name = thread.getName();
        ThreadGroup group = thread.getThreadGroup();
        if (name.equals(AGENT_THREAD) || thread.getClass().getName().equals("dev.stackmark.recorder.FreshThread")) {
            return AGENT;
        }
        // The library names its threads after their chores, unless they are to run the program's code.
        boolean chore =
                thread.getClass().getName().equals("jdk.internal.misc.InnocuousThread") && !name.contains("Thread-");
        if (chore || name.equals("DestroyJavaVM") || (group != null && group.getParent() == null)) {
            return JVM;
        }
        return startsWithOneOf(HELPERS, name) ? BUILD_TOOL : PROGRAM;
    }

    /** For a thread of a JVM that is seen from outside. */
    public static Owner ofKernelName(String name) {
        return startsWithOneOf(JVM_THREADS, name) ? JVM : startsWithOneOf(HELPERS, name) ? BUILD_TOOL : PROGRAM;
    }

    private static boolean startsWithOneOf(List<String> starts, String name) {
        for (String start : starts) {
            if (name.startsWith(start)) {
                return true;
            }
        }
        return false;
    }
}
