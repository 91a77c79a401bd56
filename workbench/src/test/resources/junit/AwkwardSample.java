package demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.*;

/** Tests that make replays awkward. Each JVM that runs them adds a line to the file that the agent was given. */
@Tag("hidden")
@TestMethodOrder(MethodOrderer.MethodName.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public class AwkwardSample {
    static boolean cached = true;
    static int settling;

    boolean prepared;

    public static void premain(String log) throws IOException {
        boolean measuring = System.getProperty("java.vm.info").contains("interpreted");
        Files.writeString(Path.of(log), measuring ? "worker\n" : "other\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    static int down(int n) {
        return n == 0 ? 0 : down(n - 1) + 1;
    }

    @Test
    void a_prepares() {
        prepared = true;
    }

    /** It needs more passes than the test that it depends on. */
    @Test
    void b_depends() {
        assertTrue(prepared);
        down(++settling <= 2 ? 60 : 20);
    }

    @Test
    void c_waitsForWhatAnOverflowPrevents() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        try {
            down(100);
            done.countDown();
        } catch (StackOverflowError swallowed) {
            // As a future's callback would.
        }
        done.await();
    }

    @Test
    void d_losesACacheByOverflowing() {
        cached = false;
        down(30);
        cached = true;
    }

    @Test
    void e_needsMoreWithTheCache() {
        down(cached ? 32 : 30);
    }

    @Test
    void f_loadsNothing() {
        assertEquals(10, down(10));
    }

    @Test
    void g_loadsNothingEither() {
        assertEquals(10, down(10));
    }
}
