package demo;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.*;

/** Depth that a warm run on one thread does not show. */
@Tag("hidden")
class HiddenSample {
    static final Map<Integer, Integer> CACHE = new HashMap<>();
    static final ExecutorService POOL = Executors.newSingleThreadExecutor();
    static final ReentrantLock LOCK = new ReentrantLock();
    static int registered;
    static int drifting;

    Thread preparedOn;

    static int down(int n) {
        return n == 0 ? 0 : down(n - 1) + 1;
    }

    @BeforeAll
    static void load() throws Exception {
        down(2000);
        POOL.submit(() -> 0).get();
    }

    @BeforeEach
    void lock() {
        LOCK.lock();
        preparedOn = Thread.currentThread();
    }

    @AfterEach
    void unlock() {
        LOCK.unlock();
    }

    @Test
    void keepsItsThread() {
        assertSame(preparedOn, Thread.currentThread());
    }

    @Test
    void memoised() {
        CACHE.computeIfAbsent(1, key -> down(3000));
    }

    @Test
    void handsOver() throws Exception {
        POOL.submit(() -> down(4000)).get();
    }

    @Test
    void passesOnce() {
        down(1000);
        assertTrue(++registered == 1);
    }

    /** Deeper in its replays than in its reading, by less than a KiB. */
    @Test
    void drifts() {
        down(++drifting <= 2 ? 10 : 17);
    }
}
