package demo;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.stackmark.drivers.budget.StackBudget;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.*;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs a class through the JUnit Platform, as a build would. */
public class Suites {
    public static void main(String[] args) {
        var request = LauncherDiscoveryRequestBuilder.request();
        for (String name : args) {
            request.selectors(selectClass(name));
        }
        LauncherFactory.create().execute(request.build());
        System.exit(0);
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Handing {
        static final ExecutorService POOL = Executors.newSingleThreadExecutor();

        @BeforeAll
        static void load() {
            Threads.down(5000);
        }

        @Test
        void aDeepOnThePool() throws Exception {
            POOL.submit(() -> Threads.down(4000)).get();
        }

        @Test
        void bShallowerOnThePool() throws Exception {
            POOL.submit(() -> Threads.down(1000)).get();
        }

        @Test
        void cIdle() {}

        @Test
        @StackBudget(kb = 400)
        void dBudgeted() {
            Threads.down(3000);
        }

        @Test
        void eIdle() {}

        @Test
        void fDeeperThanEverOnThePool() throws Exception {
            POOL.submit(() -> Threads.down(4500)).get();
        }

        @Test
        void gShallowOnThePool() throws Exception {
            POOL.submit(() -> Threads.down(1)).get();
        }
    }

    static class Meeting {
        static final CyclicBarrier BOTH = new CyclicBarrier(2);

        @RepeatedTest(2)
        void meets() throws Exception {
            BOTH.await();
        }
    }

    public static class Ng {
        @org.testng.annotations.BeforeClass
        public void load() {
            Threads.down(3000);
        }

        @org.testng.annotations.DataProvider
        public Object[][] levels() {
            return new Object[][] {{1000}, {2000}};
        }

        @org.testng.annotations.Test(dataProvider = "levels")
        public void recurses(int levels) {
            Threads.down(levels);
        }

        @org.testng.annotations.Test
        public void fails() {
            throw new IllegalStateException("no luck");
        }
    }
}
