package dev.stackmark.drivers.budget;

import static dev.stackmark.drivers.budget.StackBudgetTest.recurse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** In a JVM with no flags, where a level takes between 8 and 200 bytes. */
class StackUseTest {
    @Test
    void measuresCode() {
        assertThat(StackUse.measure(() -> recurse(10_000))).isBetween(80_000L, 2_000_000L);
    }

    @Test
    void codeKeepsItsThreadUnlessItNeedsMore() {
        Object lock = new Object();
        synchronized (lock) {
            StackUse.measure(() -> assertThat(Thread.holdsLock(lock)).isTrue());
        }

        assertThat(StackUse.measure(() -> recurse(120_000))).isGreaterThan(900_000);
    }

    @Test
    void aReadingThatRanPastThePaintIsTakenAgain() {
        var runs = new AtomicInteger();

        StackUse.measure(() -> recurse(runs.incrementAndGet() == 1 ? 0 : 30_000));

        assertThat(runs).hasValueGreaterThan(2);
    }

    @Test
    void findsWhatBoundsARecursion() {
        DepthLimit refusing = StackUse.depthLimit(1 << 20, depth -> recurse(Objects.checkIndex(depth, 501)));
        DepthLimit flat = StackUse.depthLimit(256 << 10, depth -> {});

        assertThat(refusing.deepestLevel()).isEqualTo(500);
        assertThat(refusing.bound()).isEqualTo(DepthLimit.Bound.CODE);
        assertThat(refusing.toString()).contains("500 levels fit", "-Xint");
        assertThat(flat.bound()).isEqualTo(DepthLimit.Bound.NONE);
        assertThat(flat.bytesPerLevel()).isZero();
        assertThatThrownBy(() -> StackUse.depthLimit(1000, depth -> {})).hasMessageContaining("no room for code");
    }

    /** Prints the limit, or runs a real thread to the depth given. */
    static final class Interpreted {
        private static final int THREAD_BYTES = 768 << 10;

        private Interpreted() {}

        public static void main(String[] args) {
            if (args.length == 0) {
                DepthLimit limit = StackUse.depthLimit(THREAD_BYTES, Interpreted::down);
                System.out.print(limit.deepestLevel() + " " + limit.bytesPerLevel() + " " + limit.repeatable());
            } else {
                new Thread(() -> down(Integer.parseInt(args[0]))).start();
            }
        }

        private static void down(int depth) {
            if (depth > 1) {
                down(depth - 1);
            }
        }
    }

    @Test
    void theDeepestLevelHoldsOnARealThread() throws Exception {
        String[] limit = interpret().split(" ", -1);
        int deepest = Integer.parseInt(limit[0]);
        int bytesPerLevel = Integer.parseInt(limit[1]);

        assertThat(bytesPerLevel).isBetween(64, 160);
        assertThat(limit[2]).isEqualTo("true");
        assertThat(interpret("" + deepest)).isEmpty();
        assertThat(interpret("" + (deepest + 8192 / bytesPerLevel))).contains("StackOverflowError");
    }

    private static String interpret(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xint",
                "-Xss" + Interpreted.THREAD_BYTES,
                "-cp",
                System.getProperty("java.class.path"),
                Interpreted.class.getName()));
        command.addAll(List.of(arguments));
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void runsCodeOnABudget() {
        var result = new AtomicInteger();

        StackUse.runOnBudget(2_100_000, () -> result.set(recurse(10_000)));

        assertThat(result).hasValue(10_000);
        assertThatThrownBy(() -> StackUse.runOnBudget(70_000, () -> recurse(10_000)))
                .isInstanceOf(StackOverflowError.class);
    }

    @Test
    void passesOnWhatTheCodeThrows() {
        var unchecked = new IllegalStateException();
        var checked = new IOException();

        assertThatThrownBy(() -> StackUse.measure(() -> {
                    throw unchecked;
                }))
                .isSameAs(unchecked);
        assertThatThrownBy(() -> StackUse.measure(() -> {
                    throw checked;
                }))
                .cause()
                .isSameAs(checked);
    }
}
