package dev.stackmark.drivers.budget;

import dev.stackmark.recorder.Task;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Holds each kind of Jupiter test to the nearest {@link StackBudget}. */
final class BudgetExtension implements InvocationInterceptor {

    @Override
    public void interceptTestMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        Method method = call.getExecutable();
        method.setAccessible(true);
        Object target = call.getTarget().orElse(null);
        Object[] arguments = call.getArguments().toArray();
        check(invocation, () -> method.invoke(target, arguments), context);
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Throwable {
        interceptTestMethod(invocation, call, context);
    }

    @Override
    public void interceptDynamicTest(
            Invocation<Void> invocation, DynamicTestInvocationContext call, ExtensionContext context) throws Throwable {
        check(invocation, call.getExecutable()::execute, context);
    }

    private static void check(Invocation<Void> invocation, Task again, ExtensionContext context) throws Throwable {
        int kb = Stream.iterate(
                        context, Objects::nonNull, each -> each.getParent().orElse(null))
                .map(each -> AnnotationSupport.findAnnotation(each.getElement(), StackBudget.class))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow()
                .kb();
        if (kb <= 0) {
            throw new ExtensionConfigurationException("@StackBudget needs a positive size, not kb = " + kb);
        }
        new BudgetCheck(kb, again).run(invocation::proceed);
    }
}
