package dev.stackmark.recorder.intermodule.aside;

import dev.stackmark.recorder.internal.hooks.Switchboard;
import dev.stackmark.recorder.internal.residue.Chain;
import dev.stackmark.recorder.internal.residue.FrameWalker;
import dev.stackmark.recorder.internal.residue.StackCopy;
import dev.stackmark.recorder.internal.tide.Census;
import dev.stackmark.recorder.internal.tide.SideWork;
import dev.stackmark.recorder.internal.tide.ThreadHooks;
import dev.stackmark.recorder.internal.tide.TrackedThread;
import dev.stackmark.recorder.internal.tide.Zones;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the threads of a sweep's worker need, the one that runs the tests aside. It takes the agent, with {@link #ARGUMENT}. */
public final class OtherThreads {
    /** The agent's argument. */
    public static final String ARGUMENT = "other-threads";

    /** A shallower stack is not worth the time that finding its frames takes. */
    private static final long TRACED_BYTES = 64 * 1024;

    private static @Nullable OtherThreads installed;

    /**
     * What they did in a stretch of time.
     *
     * @param bytes the most that one needed; 0 if none worked
     * @param settableBytes the same among those that {@code -Xss} sizes
     * @param overflowed whether one of those overflowed
     * @param frames those of the deepest, innermost first, if it was deep and they were found
     */
    public record Work(long bytes, long settableBytes, boolean overflowed, boolean virtual, List<String> frames) {}

    private final Zones zones = Zones.survey();
    private final Census census = new Census(zones);
    private final SideWork sideWork = new SideWork(census);
    private @Nullable FrameWalker walker;
    private @Nullable StackCopy ofEnded;
    private long ofEndedBytes;

    private OtherThreads() throws IOException {}

    /** Does nothing where stacks cannot be read. */
    public static synchronized void install(Instrumentation instrumentation) {
        try {
            if (Switchboard.existing().isEmpty()) {
                var threads = new OtherThreads();
                Switchboard.install(ThreadHooks.of(threads.census, threads.sideWork, threads::ended), instrumentation);
                installed = threads;
            }
        } catch (IOException | UnsupportedOperationException | LinkageError unreadable) {
            // The sweep says that other threads were not measured.
        }
    }

    /** To be called once, by the thread that runs the tests. Its stack is the meter's from then on. */
    public static synchronized Optional<OtherThreads> besideThisThread() {
        OtherThreads threads = installed;
        TrackedThread leader = threads == null ? null : threads.census.current();
        if (threads == null || leader == null) {
            return Optional.empty();
        }
        threads.sideWork.lead(leader);
        leader.meterStarts();
        return Optional.of(threads);
    }

    /** Ends a stretch, and begins the next. */
    public Work turn() {
        SideWork.Result result = sideWork.turn();
        TrackedThread deepest = result.deepest();
        StackCopy ended = takeCopy();
        Optional<StackCopy> copy = deepest == null || result.bytes() < TRACED_BYTES
                ? Optional.empty()
                : deepest.copy().or(() -> Optional.ofNullable(ended));
        return new Work(
                result.bytes(),
                result.settableBytes(),
                result.overflowed().stream().anyMatch(thread -> !thread.bounds().ownSize()),
                deepest != null && deepest.carriesVirtualThreads(),
                copy.map(this::framesIn).orElse(List.of()));
    }

    private synchronized void ended(TrackedThread thread) {
        if (thread.lapBytes() > Math.max(TRACED_BYTES, ofEndedBytes)) {
            ofEndedBytes = thread.lapBytes();
            ofEnded = thread.copy().orElse(null);
        }
    }

    private synchronized @Nullable StackCopy takeCopy() {
        StackCopy copy = ofEnded;
        ofEnded = null;
        ofEndedBytes = 0;
        return copy;
    }

    private List<String> framesIn(StackCopy copy) {
        try {
            walker = walker != null ? walker : new FrameWalker(zones.memory());
            return walker.deepestIn(copy).map(Chain::frames).orElse(List.of());
        } catch (IOException | UnsupportedOperationException unknownFrames) {
            return List.of();
        }
    }
}
