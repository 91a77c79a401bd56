package dev.stackmark.drivers.budget;

import dev.stackmark.recorder.Task;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** Holds each kind of Jupiter test to the nearest {@link StackBudget}. */
final class BudgetExtension implements InvocationInterceptor, AfterEachCallback {
    private static final Namespace NAMESPACE = Namespace.create(BudgetExtension.class);

    private final boolean off = System.getProperty("stackmark.budgets", "").equals("off");

    @Override
    public void interceptBeforeEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        if (off) {
            invocation.proceed();
        } else {
            testOf(context).setUp(invocation::proceed, again(call));
        }
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        if (off) {
            invocation.proceed();
        } else {
            testOf(context).test(invocation::proceed, again(call), reporter(context));
        }
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        interceptTestMethod(invocation, call, context);
    }

    @Override
    @SuppressWarnings("NullAway") // Jupiter rejects a null from a factory itself.
    public <T> T interceptTestFactoryMethod(
            Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        if (off) {
            return invocation.proceed();
        }
        AtomicReference<@Nullable T> tests = new AtomicReference<>();
        testOf(context).run(() -> tests.set(invocation.proceed()));
        return tests.get();
    }

    @Override
    public void interceptDynamicTest(
            Invocation<Void> invocation, DynamicTestInvocationContext call, ExtensionContext context) throws Throwable {
        if (off) {
            invocation.proceed();
        } else {
            testOf(context).dynamicTest(invocation::proceed, call.getExecutable()::execute, reporter(context));
        }
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        if (off) {
            invocation.proceed();
        } else {
            testOf(context).cleanUp(invocation::proceed, again(call));
        }
    }

    /** A verdict is still due here if the last clean-up failed. */
    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        try (BudgetedTest test = context.getStore(NAMESPACE).remove(BudgetedTest.class, BudgetedTest.class)) {
            if (test != null) {
                test.settle();
            }
        } catch (Exception | Error e) {
            throw e;
        } catch (Throwable neither) {
            throw new IllegalStateException(neither);
        }
    }

    /** A dynamic test finds that of its factory. */
    private static BudgetedTest testOf(ExtensionContext context) {
        ExtensionContext.Store store = context.getStore(NAMESPACE);
        BudgetedTest test = store.get(BudgetedTest.class, BudgetedTest.class);
        if (test == null) {
            test = new BudgetedTest(budgetOf(context), cleanUpMethods(context));
            store.put(BudgetedTest.class, test);
        }
        return test;
    }

    private static StackBudget budgetOf(ExtensionContext context) {
        StackBudget budget = Stream.iterate(
                        context, Objects::nonNull, each -> each.getParent().orElse(null))
                .map(each -> AnnotationSupport.findAnnotation(each.getElement(), StackBudget.class))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        if (budget.kb() <= 0) {
            throw new ExtensionConfigurationException("@StackBudget needs a positive size, not kb = " + budget.kb());
        }
        return budget;
    }

    private static int cleanUpMethods(ExtensionContext context) {
        return context.getRequiredTestInstances().getAllInstances().stream()
                .mapToInt(instance -> AnnotationSupport.findAnnotatedMethods(
                                instance.getClass(), AfterEach.class, HierarchyTraversalMode.BOTTOM_UP)
                        .size())
                .sum();
    }

    private static Task again(ReflectiveInvocationContext<Method> call) {
        Method method = call.getExecutable();
        method.setAccessible(true);
        Object target = call.getTarget().orElse(null);
        Object[] arguments = call.getArguments().toArray();
        return () -> method.invoke(target, arguments);
    }

    /** Build tools show standard error, and IDEs and report files show entries. */
    private static Consumer<String> reporter(ExtensionContext context) {
        return message -> {
            String owner =
                    context.getTestClass().map(type -> type.getName() + " ").orElse("");
            System.err.println("stackmark: " + owner + context.getDisplayName() + ": " + message);
            context.publishReportEntry("stackmark.budget", message);
        };
    }
}
