package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Which calls of a program can reach only one method, and which methods are reached by only one call. */
final class CallGraph {
    /** A method, with the class that declares it. */
    record Method(ClassNode owner, MethodNode code) {
        String signature() {
            return code.name + code.desc;
        }

        boolean is(int anyOf) {
            return (code.access & anyOf) != 0;
        }
    }

    private final Program program;
    private final Predicate<ClassNode> isApi;
    private final Map<String, List<ClassNode>> subtypes = new HashMap<>();
    private final Map<Method, Integer> calls = new HashMap<>();
    private final Set<Method> handled = new HashSet<>();

    CallGraph(Program program, Predicate<ClassNode> isApi) {
        this.program = program;
        this.isApi = isApi;
        for (ClassNode type : program.classes()) {
            program.supertypes(type.name).stream()
                    .skip(1)
                    .forEach(above -> subtypes.computeIfAbsent(above, name -> new ArrayList<>())
                            .add(type));
            type.methods.forEach(method -> method.instructions.forEach(this::count));
        }
    }

    private void count(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            Method method = declaration(call.owner, call.name + call.desc);
            if (method != null) {
                calls.merge(method, 1, Integer::sum);
            }
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            for (Object argument : dynamic.bsmArgs) {
                Method method = argument instanceof Handle handle
                        ? declaration(handle.getOwner(), handle.getName() + handle.getDesc())
                        : null;
                if (method != null) {
                    handled.add(method);
                }
            }
        }
    }

    /** The method that a class declares or inherits; null for one of the JDK's. */
    @Nullable
    Method declaration(String owner, String signature) {
        for (ClassNode type : program.lineage(owner)) {
            MethodNode code = Program.declared(type, signature);
            if (code != null) {
                return new Method(type, code);
            }
        }
        return null;
    }

    /** The method that a call is sure to run, whatever its receiver. */
    @Nullable
    Method onlyTarget(MethodInsnNode call) {
        Method method = declaration(call.owner, call.name + call.desc);
        if (method == null || method.is(ACC_ABSTRACT) || call.getOpcode() == INVOKEINTERFACE) {
            return null;
        }
        if (hasRival(call.owner, method)) {
            return null;
        }
        if (call.getOpcode() != INVOKEVIRTUAL || method.is(ACC_PRIVATE | ACC_FINAL)) {
            return method;
        }
        boolean openToUsers = Stream.concat(Stream.of(method.owner()), below(method).stream())
                .anyMatch(type -> isApi.test(type) && (type.access & ACC_FINAL) == 0);
        return openToUsers || !namesakesBelow(method).isEmpty() ? null : method;
    }

    /** An interface's method gives way to that of a class of the JDK, and to that of a more specific interface. */
    private boolean hasRival(String heir, Method method) {
        return (method.owner().access & ACC_INTERFACE) != 0
                && !heir.equals(method.owner().name)
                && program.supertypes(heir).stream()
                        .anyMatch(name -> !name.equals(method.owner().name) && declares(name, method.signature()));
    }

    /** Whether a subclass takes the method's signature from an interface, which the method would outrank if public. */
    boolean hidesDefaultBelow(Method method) {
        Set<String> own = program.supertypes(method.owner().name);
        return below(method).stream()
                .flatMap(type -> program.supertypes(type.name).stream())
                .filter(name -> !own.contains(name) && !program.supertypes(name).contains(method.owner().name))
                .anyMatch(name -> declares(name, method.signature()));
    }

    private List<ClassNode> below(Method method) {
        return subtypes.getOrDefault(method.owner().name, List.of());
    }

    /** The subtypes of a method's class that declare its signature again. */
    List<ClassNode> namesakesBelow(Method method) {
        return below(method).stream()
                .filter(type -> Program.declared(type, method.signature()) != null)
                .toList();
    }

    /** Whether nothing would need the method if its one call were gone. */
    boolean hasOneUse(Method method) {
        return calls.getOrDefault(method, 0) == 1
                && !handled.contains(method)
                && !(isApi.test(method.owner()) && method.is(ACC_PUBLIC | ACC_PROTECTED))
                && !overrides(method);
    }

    /** Whether the method is called by name, and not only through a supertype or as a lambda. */
    boolean isCalledDirectly(Method method) {
        return calls.containsKey(method) && !overrides(method);
    }

    private boolean overrides(Method method) {
        return program.supertypes(method.owner().name).stream()
                .skip(1)
                .anyMatch(name -> declares(name, method.signature()));
    }

    private boolean declares(String name, String signature) {
        ClassNode own = program.find(name);
        return own == null ? program.jdkMethods(name).contains(signature) : Program.declared(own, signature) != null;
    }
}
