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
 * <p>A test that keeps to its budget runs once, on its own thread if that has the room. One that does not is repeated, with
 * its set-up and clean-up: to rule out class loading, and to take the trace. Needs are repeatable only under {@code -Xint}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(BudgetExtension.class)
public @interface StackBudget {
    /** The budget, in KiB. */
    int kb();

    /**
     * Whether the stack that class loading takes counts too. By default, a test that exceeds the budget on its first run
     * alone, and by no more than loading can explain, passes and reports both needs.
     */
    boolean firstRun() default false;
}
