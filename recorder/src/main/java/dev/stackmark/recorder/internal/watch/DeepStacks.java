package dev.stackmark.recorder.internal.watch;

import dev.stackmark.recorder.intermodule.proc.ProcessMemory;
import dev.stackmark.recorder.intermodule.sighting.Owner;
import dev.stackmark.recorder.intermodule.sighting.PoolSighting;
import dev.stackmark.recorder.intermodule.sighting.StackSighting;
import dev.stackmark.recorder.internal.residue.Chain;
import dev.stackmark.recorder.internal.residue.FrameWalker;
import dev.stackmark.recorder.internal.residue.StackCopy;
import dev.stackmark.recorder.internal.tide.TrackedThread;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the deepest stack of each pool, and of the deepest tests. The program's threads only copy their stacks; finding the
 * frames in those is left to the agent's thread.
 */
final class DeepStacks {
    private static final int TESTS = 10;

    /** Beyond the deepest few, enough for a failing gate to name the recursion of any test that has one. */
    private static final int DEEP_TESTS = 100;

    private static final long DEEP_BYTES = 48 * 1024;
    private static final int MOST_POOLS = 200;
    private static final int TRIES = 20;

    /** Most shallow copies are soon replaced by deeper ones, so finding their frames gets only this share of the time. */
    private static final int PAUSE_FOR_EACH_NANO = 100;

    /** A test's or a pool's. */
    private static final class Slot {
        final String className;
        final String name;

        /** The need for which a copy was last taken. */
        long needBytes;

        int tries;

        @Nullable
        StackCopy copy;

        @Nullable
        StackSighting found;

        Slot(String className, String name) {
            this.className = className;
            this.name = name;
        }
    }

    private final ProcessMemory memory;
    private final Map<String, Slot> pools = new HashMap<>();
    private final List<Slot> tests = new ArrayList<>();
    private @Nullable FrameWalker walker;
    private long shallowDue = System.nanoTime();

    DeepStacks(ProcessMemory memory) {
        this.memory = memory;
    }

    /** Copies a thread's stack if its lap is its pool's deepest, or if earlier copies showed little of that depth. */
    synchronized void offerForPool(TrackedThread thread) {
        String name = PoolSighting.nameOf(thread.thread().getName());
        Slot slot = pools.get(name);
        if (thread.owner() != Owner.PROGRAM || (slot == null && pools.size() == MOST_POOLS)) {
            return;
        }
        if (slot == null) {
            slot = new Slot("", name);
            pools.put(name, slot);
        }
        long bytes = thread.lapBytes();
        StackSighting found = slot.found;
        boolean poor = found == null || !found.whole() || found.bytes() < slot.needBytes * 9 / 10;
        if (bytes > slot.needBytes + slot.needBytes / 100) {
            slot.needBytes = bytes;
            slot.tries = 0;
            slot.copy = thread.copy().orElse(slot.copy);
        } else if (poor && slot.copy == null && bytes > slot.needBytes * 9 / 10 && slot.tries++ < TRIES) {
            slot.copy = thread.copy().orElse(null);
        }
    }

    /** Copies a thread's stack if the test is one of the deepest so far. */
    synchronized void offerForTest(String className, String name, long needBytes, TrackedThread thread) {
        for (Iterator<Slot> earlier = tests.iterator(); earlier.hasNext(); ) {
            Slot slot = earlier.next();
            if (slot.name.equals(name) && slot.className.equals(className)) {
                if (slot.needBytes >= needBytes) {
                    return;
                }
                earlier.remove();
            }
        }
        int place = 0;
        while (place < tests.size() && tests.get(place).needBytes >= needBytes) {
            place++;
        }
        StackCopy copy = place < (needBytes > DEEP_BYTES ? DEEP_TESTS : TESTS)
                ? thread.copy().orElse(null)
                : null;
        if (copy != null) {
            var slot = new Slot(className, name);
            slot.needBytes = needBytes;
            slot.copy = copy;
            tests.add(place, slot);
            if (tests.size() > (tests.get(tests.size() - 1).needBytes > DEEP_BYTES ? DEEP_TESTS : TESTS)) {
                tests.remove(tests.size() - 1);
            }
        }
    }

    /**
     * Finds the frames in the copies that are new. The program's threads are not kept waiting meanwhile.
     *
     * @param last whether no later call will come, so that no copy may be put off
     */
    List<StackSighting> sightings(boolean last) throws IOException {
        long start = System.nanoTime();
        boolean shallowToo = last || start - shallowDue >= 0;
        List<StackSighting> sightings = new ArrayList<>();
        for (Slot slot : slots()) {
            StackCopy copy = takeCopy(slot, shallowToo);
            if (copy != null) {
                walker = walker != null ? walker : new FrameWalker(memory);
                walker.deepestIn(copy).ifPresent(chain -> keep(slot, chain));
            }
            Optional.ofNullable(slot.found).ifPresent(sightings::add);
        }
        if (shallowToo) {
            shallowDue = start + PAUSE_FOR_EACH_NANO * (System.nanoTime() - start);
        }
        return sightings;
    }

    private synchronized List<Slot> slots() {
        return Stream.concat(pools.values().stream(), tests.stream()).toList();
    }

    private synchronized @Nullable StackCopy takeCopy(Slot slot, boolean shallowToo) {
        if (!shallowToo && slot.needBytes <= DEEP_BYTES) {
            return null;
        }
        StackCopy copy = slot.copy;
        slot.copy = null;
        return copy;
    }

    private synchronized void keep(Slot slot, Chain chain) {
        StackSighting earlier = slot.found;
        if (earlier == null || worth(chain.bytes(), chain.whole()) > worth(earlier.bytes(), earlier.whole())) {
            slot.found = new StackSighting(slot.className, slot.name, chain.bytes(), chain.whole(), chain.frames());
        }
    }

    private static long worth(long bytes, boolean whole) {
        return whole ? bytes + bytes / 4 : bytes;
    }
}
