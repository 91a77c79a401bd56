package dev.stackmark.recorder.internal.watch;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** An object of a test framework, whose classes the agent cannot name: they come in any version and class loader. */
record Foreign(Object object) {
    private static final ClassValue<Map<String, Method>> GETTERS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /** The result of a public method without parameters, out of its {@link Optional} if it comes in one. */
    Optional<Foreign> find(String getter) {
        try {
            Object result = GETTERS.get(object.getClass())
                    .computeIfAbsent(
                            getter, name -> declaration(object.getClass(), name).orElseThrow())
                    .invoke(object);
            return (result instanceof Optional<?> optional ? optional : Optional.ofNullable(result)).map(Foreign::new);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot call " + getter + " of " + object.getClass(), e);
        }
    }

    Foreign get(String getter) {
        return find(getter).orElseThrow();
    }

    /** The result as text; empty if there is none. */
    String text(String getter) {
        return find(getter).map(result -> result.object.toString()).orElse("");
    }

    boolean is(String getter) {
        return get(getter).object.equals(true);
    }

    List<Foreign> all(String getter) {
        return ((Collection<?>) get(getter).object).stream().map(Foreign::new).toList();
    }

    boolean isA(String simpleName) {
        return object.getClass().getSimpleName().equals(simpleName);
    }

    /** The object's own class may be closed to the agent, while one of its supertypes is not. */
    private static Optional<Method> declaration(Class<?> type, String name) {
        if (Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName())) {
            try {
                Method method = type.getMethod(name);
                if (Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
                    return Optional.of(method);
                }
            } catch (NoSuchMethodException e) {
                return Optional.empty();
            }
        }
        return Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                .flatMap(supertype -> declaration(supertype, name).stream())
                .findFirst();
    }
}
