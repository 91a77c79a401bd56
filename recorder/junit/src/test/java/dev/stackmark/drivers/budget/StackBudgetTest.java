package dev.stackmark.drivers.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a JVM with no flags, so the depths leave room for whatever the JIT does. */
class StackBudgetTest {
    private static final int DEEP = 40_000;

    @Disabled("run by the test around it")
    @StackBudget(kb = 64)
    static class Budgeted {
        static int runs;

        @Test
        void shallow() {
            runs++;
        }

        @Test
        void deep() {
            recurse(DEEP);
        }

        @Test
        @StackBudget(kb = 8192)
        void generous() {
            recurse(DEEP);
        }

        @Test
        void endless() {
            recurse(Integer.MAX_VALUE);
        }

        @Test
        void swallows() {
            try {
                recurse(DEEP);
            } catch (StackOverflowError ignored) {
                // It needed the stack all the same.
            }
        }

        @Test
        void broken() {
            throw new IllegalStateException("its own failure");
        }

        @ParameterizedTest(name = "levels {0}")
        @ValueSource(ints = {1, DEEP})
        void levels(int depth) {
            recurse(depth);
        }

        @TestFactory
        List<DynamicTest> made() {
            return List.of(dynamicTest("dynamic", () -> recurse(DEEP)));
        }

        @Nested
        class Inner {
            @Test
            void nested() {
                recurse(DEEP);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void failsTheTestsThatNeedMore(boolean countFrames) {
        Budgeted.runs = 0;

        Launched launched = Launched.run(Budgeted.class, countFrames);

        Map<String, String> failures = launched.failures;
        assertThat(launched.passed).hasSize(3);
        assertThat(failures)
                .containsOnlyKeys(
                        "deep()", "endless()", "broken()", "levels " + DEEP, "dynamic", "nested()", "swallows()");
        assertThat(failures.get("deep()"))
                .containsPattern("^stack budget of 64 KiB exceeded: the test needs [\\d,]+ KiB")
                .containsPattern("\\d+ times:\n +at .*StackBudgetTest.recurse");
        assertThat(failures.get("endless()")).contains("needs more than 16,384 KiB");
        assertThat(failures).containsEntry("broken()", "its own failure");
        assertThat(Budgeted.runs == 1).as("a test within its budget runs once").isNotEqualTo(countFrames);
    }

    @Test
    void budgetsCanBeTurnedOff() {
        System.setProperty("stackmark.budgets", "off");
        try {
            assertThat(Launched.run(Budgeted.class, false).failures.values())
                    .contains("its own failure")
                    .noneMatch(message -> message.contains("budget"));
        } finally {
            System.clearProperty("stackmark.budgets");
        }
    }

    static int recurse(int depth) {
        return depth == 0 ? 0 : 1 + recurse(depth - 1);
    }
}
