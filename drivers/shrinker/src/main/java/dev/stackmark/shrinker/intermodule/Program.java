package dev.stackmark.shrinker.intermodule;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes of a program that depends on the JDK alone, and how they inherit from each other and from the JDK. */
final class Program {
    private final Map<String, ClassNode> classes = new TreeMap<>();
    private final Map<String, Set<String>> supertypes = new HashMap<>();
    private final Map<String, Set<String>> jdkMethods = new HashMap<>();
    private final Map<String, Set<String>> protectedMembers = new HashMap<>();

    Program(Collection<byte[]> classFiles) {
        for (byte[] classFile : classFiles) {
            var type = new ClassNode();
            new ClassReader(classFile).accept(type, 0);
            classes.put(type.name, type);
        }
    }

    /** A live view, in name order. */
    Collection<ClassNode> classes() {
        return classes.values();
    }

    /** The class of an internal name; null for those of the JDK. */
    @Nullable
    ClassNode find(String name) {
        return classes.get(name);
    }

    /** The type itself, its superclasses in order, then its interfaces. The JDK's types are not looked into. */
    Set<String> supertypes(String name) {
        Set<String> known = supertypes.get(name);
        if (known == null) {
            known = new LinkedHashSet<>(List.of(name));
            ClassNode type = find(name);
            if (type != null) {
                for (ClassNode above = type; above != null; above = find(above.superName)) {
                    known.add(above.superName);
                }
                known.addAll(supertypes(type.superName));
                for (String implemented : type.interfaces) {
                    known.addAll(supertypes(implemented));
                }
            }
            supertypes.put(name, known);
        }
        return known;
    }

    /** Those of {@link #supertypes} that are the program's own. */
    List<ClassNode> lineage(String name) {
        List<ClassNode> lineage = new ArrayList<>();
        for (String supertype : supertypes(name)) {
            ClassNode type = find(supertype);
            if (type != null) {
                lineage.add(type);
            }
        }
        return lineage;
    }

    /** The name and descriptor of each method that a JDK type lets a subclass override. */
    Set<String> jdkMethods(String name) {
        return jdkMethods.computeIfAbsent(name, Program::overridableMethods);
    }

    private static Set<String> overridableMethods(String name) {
        Set<String> signatures = new HashSet<>();
        for (Class<?> type = jdkClass(name); type != null; type = type.getSuperclass()) {
            for (Method method : Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
                    .toList()) {
                if ((method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE | Modifier.FINAL)) == 0) {
                    signatures.add(method.getName() + Type.getMethodDescriptor(method));
                }
            }
        }
        return signatures;
    }

    /** Whether a type has a protected member from the JDK: a field by its name, or a method by name and descriptor. */
    boolean isProtectedInJdk(String owner, String member) {
        return !owner.startsWith("[")
                && supertypes(owner).stream()
                        .filter(name -> find(name) == null)
                        .anyMatch(name -> protectedMembers
                                .computeIfAbsent(name, Program::protectedMembersOf)
                                .contains(member));
    }

    private static Set<String> protectedMembersOf(String name) {
        Map<String, Integer> modifiers = new HashMap<>();
        for (Class<?> type = jdkClass(name); type != null; type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
                modifiers.putIfAbsent(method.getName() + Type.getMethodDescriptor(method), method.getModifiers());
            }
            for (Field field : type.getDeclaredFields()) {
                modifiers.putIfAbsent(field.getName(), field.getModifiers());
            }
        }
        modifiers.values().removeIf(each -> !Modifier.isProtected(each));
        return modifiers.keySet();
    }

    static Class<?> jdkClass(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, ClassLoader.getSystemClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(name + " is neither in the program nor in the JDK", e);
        }
    }

    /** The method through which {@code EnumSet}, {@code EnumMap} and {@code valueOf} find an enum's constants. */
    static String enumValues(ClassNode type) {
        return "values()[L" + type.name + ";";
    }

    /** The method that a class itself declares for a name and descriptor. */
    static @Nullable MethodNode declared(ClassNode type, String signature) {
        for (MethodNode method : type.methods) {
            if (signature.length() == method.name.length() + method.desc.length()
                    && signature.startsWith(method.name)
                    && signature.endsWith(method.desc)) {
                return method;
            }
        }
        return null;
    }
}
