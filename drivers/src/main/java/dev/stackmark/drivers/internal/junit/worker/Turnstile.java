package dev.stackmark.drivers.internal.junit.worker;

import dev.stackmark.recorder.Outcome;
import dev.stackmark.recorder.Task;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Test engines are patched to call user code through here, which is what lets one harness serve all of them. */
public final class Turnstile {
    /** Runs the pieces of the current test: its set-up, body and clean-up. */
    interface Keeper {
        Outcome run(Call call);
    }

    /** A keeper is busy while a piece runs, since what that calls is part of it. */
    private record Post(Keeper keeper, AtomicBoolean busy) {}

    private static final Set<Method> PREPARED = ConcurrentHashMap.newKeySet();

    /** Null between tests. */
    private static volatile @Nullable Post current;

    private Turnstile() {}

    static void keep(@Nullable Keeper keeper) {
        current = keeper == null ? null : new Post(keeper, new AtomicBoolean());
    }

    /** Takes the place of {@link Method#invoke}. */
    public static @Nullable Object invoke(Method method, @Nullable Object target, @Nullable Object[] arguments)
            throws Throwable {
        Post post = current;
        if (post == null || post.busy.getAndSet(true)) {
            return method.invoke(target, arguments);
        }
        try {
            prepare(method, target);
            Call call = new Call(method, target, arguments);
            Throwable thrown = post.keeper.run(call).thrown();
            if (thrown != null) {
                throw thrown;
            }
            return call.result;
        } finally {
            post.busy.set(false);
        }
    }

    /** Whether user code is running, whose figures must not depend on the harness. */
    static boolean isBusy() {
        Post post = current;
        return post != null && post.busy.get();
    }

    /** Reflection makes the code for a call when it is first tried, which must not count as the test's first run. */
    private static void prepare(Method method, @Nullable Object target) throws ReflectiveOperationException {
        if (PREPARED.add(method)) {
            try {
                method.invoke(target, new Object[method.getParameterCount() + 1]);
            } catch (IllegalArgumentException tooManyArguments) {
                // By now the code is made.
            }
        }
    }

    /** Takes the place of a dynamic test's {@code Executable.execute}. Reflection gives it the entry of any other test. */
    public static void execute(Object executable) throws Throwable {
        try {
            Class<?> type = Class.forName("org.junit.jupiter.api.function.Executable");
            invoke(type.getMethod("execute"), executable, new Object[0]);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    /** One call of user code. */
    static final class Call implements Task {
        private final Method method;
        private final @Nullable Object target;
        private final @Nullable Object[] arguments;
        private @Nullable Object result;

        Call(Method method, @Nullable Object target, @Nullable Object[] arguments) {
            this.method = method;
            this.target = target;
            this.arguments = arguments;
        }

        @Override
        public void run() throws ReflectiveOperationException {
            result = method.invoke(target, arguments);
        }
    }
}
