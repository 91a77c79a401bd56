package dev.stackmark.drivers.budget;

import static dev.stackmark.drivers.budget.StackBudgetTest.recurse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** In a JVM with no flags, where a level takes between 8 and 200 bytes. */
class StackUseTest {
    @Test
    void measuresCode() {
        assertThat(StackUse.measure(() -> recurse(10_000))).isBetween(80_000L, 2_000_000L);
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
