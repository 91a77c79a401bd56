package dev.stackmark.drivers.budget;

import static dev.stackmark.drivers.budget.StackBudgetTest.recurse;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts on tests whose first run is unlike any other, and on tests that depend on their thread. */
class FirstRunTest {
    static class Top {}

    static class Middle extends Top {}

    static class Bottom extends Middle {}

    @Disabled("run by the test around it")
    @StackBudget(kb = 8)
    static class FirstRuns {
        private int runs;
        private int sinceSetUp;

        @BeforeEach
        void setUp() {
            sinceSetUp = 0;
        }

        @AfterEach
        void ranOnce() {
            assertThat(sinceSetUp).isOne();
        }

        @Test
        void loads() throws Exception {
            loadOnFirstRun();
        }

        @Test
        @StackBudget(kb = 8, firstRun = true)
        void strict() {
            sinceSetUp++;
            if (runs++ == 0) {
                spend(100);
            }
        }

        @Test
        void unrepeatable() throws Exception {
            loadOnFirstRun();
            if (runs > 1) {
                throw new IllegalStateException("it has run before");
            }
        }

        @Test
        void deeperWhenRepeated() throws Exception {
            loadOnFirstRun();
            recurse(10_000 * (runs - 1));
        }

        private void loadOnFirstRun() throws Exception {
            sinceSetUp++;
            if (runs++ == 0) {
                URL[] classes = {
                    getClass().getProtectionDomain().getCodeSource().getLocation()
                };
                try (URLClassLoader loader = new URLClassLoader(classes, null)) {
                    loader.loadClass(Bottom.class.getName());
                }
            }
        }

        /** Too few calls for the JIT to take. */
        private static long spend(long levels) {
            return levels == 0 ? 0 : levels + spend(levels - 1);
        }
    }

    @Disabled("run by the test around it")
    static class Memoised {
        static boolean known;

        @Test
        @StackBudget(kb = 4)
        void remembers() {
            if (!known) {
                known = true;
                spend(190, 0, 0, 0, 0, 0, 0, 0);
            }
        }

        private static long spend(long levels, long a, long b, long c, long d, long e, long f, long g) {
            return levels == 0 ? a + b + c + d + e + f + g : levels + spend(levels - 1, a, b, c, d, e, f, g);
        }
    }

    @Disabled("run by the test around it")
    static class Locking {
        private final ReentrantLock lock = new ReentrantLock();
        private final Thread constructing = Thread.currentThread();

        @BeforeEach
        void lock() {
            lock.lock();
        }

        @AfterEach
        void unlock() {
            lock.unlock();
        }

        @Test
        @StackBudget(kb = 256)
        void modest() {
            assertThat(lock.isHeldByCurrentThread()).isTrue();
            assertThat(Thread.currentThread()).isSameAs(constructing);
        }

        @Test
        @StackBudget(kb = 12_000)
        void largerThanTheThread() {
            assertThat(lock.isHeldByCurrentThread()).isTrue();
            recurse(70_000);
        }
    }

    @Test
    void classLoadingIsReportedAndARepeatFailsNoTest() {
        Launched launched = Launched.run(FirstRuns.class, false);

        assertThat(launched.failures).containsOnlyKeys("strict()");
        assertThat(launched.reports).containsOnlyKeys("loads()", "unrepeatable()", "deeperWhenRepeated()");
        assertThat(launched.reports.get("loads()"))
                .containsPattern("\\([\\d,]+ bytes\\) on its first run, and [1-8] KiB \\([\\d,]+ bytes\\) when it was");
    }

    @Test
    void anExcessThatLoadingCannotExplainFails() {
        Launched.run(Locking.class, false); // Loads Jupiter's own classes.
        Memoised.known = false;

        assertThat(Launched.run(Memoised.class, false).failures.get("remembers()"))
                .containsPattern("the test needs \\d+ KiB .* on its first run, and .* when it is repeated");
    }

    @Test
    void countingFramesSaysWhatItCannotCheck() {
        assertThat(Launched.run(Locking.class, true).reports.get("modest()")).contains("not checked on the first run");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTestSharesItsThreadWithItsSetUpAndCleanUp(boolean countFrames) {
        Launched launched = Launched.run(Locking.class, countFrames);

        assertThat(launched.failures).isEmpty();
        assertThat(launched.passed).hasSize(2);
    }
}
