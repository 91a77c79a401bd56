package dev.stackmark.recorder;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Uses up stack with frames that stay the same size whatever the JIT does. */
interface Ballast {
    /** Interpreted frames come in words on x86-64, and in pairs of words where the stack pointer must stay aligned. */
    long GRAIN_BYTES = Set.of("amd64", "x86_64").contains(System.getProperty("os.arch", "")) ? 8 : 16;

    /** The grain that holds the call to a task. It is charged to the task, so that nothing runs on a budget of 0. */
    long CALL_BYTES = GRAIN_BYTES;

    /** Chooses descents, one after the other. */
    interface Plan {
        Descent first();

        /** The next descent, or null to finish. */
        @Nullable
        Descent after(Descent finished);
    }

    /**
     * Makes all the descents of {@code plan} from one and the same frame, the anchor. That frame holds {@code ~seed}, so
     * it can be found on the stack.
     */
    void follow(Plan plan, long seed);
}
