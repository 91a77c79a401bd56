package dev.stackmark.drivers.budget;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Fails a Jupiter test that needs more stack than this, with its need and the trace of its overflow. On a class it holds
 * for each test that has no budget of its own.
 *
 * <p>The test's body runs on a thread of its own. One that is over its budget runs again, without its set-up: to rule
 * out class loading, and to take the trace. Needs are repeatable only under {@code -Xint}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(BudgetExtension.class)
public @interface StackBudget {
    /** The budget, in KiB. */
    int kb();
}
