package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ATHROW;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds what a program can reach from its entry points, by rapid type analysis: an overriding method counts only when
 * its class is instantiated somewhere and the method is called somewhere.
 */
final class Reachability {
    private final Program program;
    private final Set<ClassNode> classes = new HashSet<>();
    private final Set<MethodNode> declared = new HashSet<>();
    private final Set<MethodNode> methods = new HashSet<>();
    private final Set<FieldNode> fields = new HashSet<>();
    private final Set<String> strings = new HashSet<>();
    private final Set<String> initialized = new HashSet<>();
    private final Map<String, Set<String>> instancesByType = new HashMap<>();
    private final Map<String, Set<String>> callsByType = new HashMap<>();
    private final Deque<MethodNode> unscanned = new ArrayDeque<>();

    Reachability(Program program) {
        this.program = program;
    }

    /** Assumes that outside code uses a class in every way that the members with such access flags allow. */
    void enter(ClassNode type, IntPredicate isVisible) {
        instantiate(type.name);
        for (FieldNode field : type.fields) {
            if (isVisible.test(field.access)) {
                access(type.name, field.name);
            }
        }
        for (MethodNode method : type.methods) {
            if (isVisible.test(method.access)) {
                keep(type, method);
                if ((method.access & (ACC_STATIC | ACC_PRIVATE)) == 0 && !method.name.equals("<init>")) {
                    callVirtual(type.name, method.name + method.desc);
                }
            }
        }
    }

    /** Follows the code of every method found so far, and of those that it leads to. */
    void complete() {
        while (!unscanned.isEmpty()) {
            unscanned.pop().accept(new ReferenceScanner(this));
        }
    }

    /** Takes all else out of the program. */
    void prune() {
        program.classes().retainAll(classes);
        for (ClassNode type : program.classes()) {
            type.fields.retainAll(fields);
            type.methods.retainAll(declared);
            type.methods.stream()
                    .filter(method -> !methods.contains(method) && method.instructions.size() > 0)
                    .forEach(Reachability::hollowOut);
        }
    }

    /** A call on a type that has no instances must link, but can only meet null. */
    private static void hollowOut(MethodNode method) {
        method.instructions.clear();
        method.tryCatchBlocks.clear();
        method.localVariables = null;
        method.visibleLocalVariableAnnotations = null;
        method.visitInsn(ACONST_NULL);
        method.visitInsn(ATHROW);
        method.maxStack = 1;
    }

    /** The string constants of the code that was reached. */
    Set<String> strings() {
        return strings;
    }

    void mention(Type type) {
        switch (type.getSort()) {
            case Type.ARRAY -> mention(type.getElementType());
            case Type.METHOD -> {
                mention(type.getReturnType());
                for (Type argument : type.getArgumentTypes()) {
                    mention(argument);
                }
            }
            case Type.OBJECT -> program.lineage(type.getInternalName()).forEach(this::keep);
            default -> {}
        }
    }

    /** A string that is the name of a class may be meant for {@code Class.forName}, so that class is kept whole. */
    void mention(String constant) {
        if (strings.add(constant)) {
            ClassNode named = program.find(constant.replace('.', '/'));
            if (named != null) {
                enter(named, access -> true);
            }
        }
    }

    void instantiate(String name) {
        if (program.find(name) == null || !setOf(instancesByType, name).add(name)) {
            return;
        }
        initialize(name);
        for (String supertype : program.supertypes(name)) {
            setOf(instancesByType, supertype).add(name);
            Set<String> calls =
                    program.find(supertype) == null ? program.jdkMethods(supertype) : setOf(callsByType, supertype);
            calls.forEach(signature -> dispatch(supertype, name, signature));
        }
    }

    void callVirtual(String owner, String signature) {
        if (program.find(owner) != null && setOf(callsByType, owner).add(signature)) {
            resolve(owner, signature, (type, method) -> declare(method));
            setOf(instancesByType, owner).forEach(instance -> dispatch(owner, instance, signature));
        }
    }

    /** The owner's method counts too: if it is private, a subclass's method of the same name does not replace it. */
    private void dispatch(String owner, String instance, String signature) {
        call(owner, signature);
        call(instance, signature);
    }

    void call(String owner, String signature) {
        resolve(owner, signature, this::keep);
    }

    /** Finds the method that a type has or inherits. Where no superclass has it, any interface's may be the one. */
    private void resolve(String owner, String signature, BiConsumer<ClassNode, MethodNode> action) {
        for (ClassNode type : program.lineage(owner)) {
            MethodNode method = Program.declared(type, signature);
            if (method != null) {
                action.accept(type, method);
                if ((type.access & ACC_INTERFACE) == 0) {
                    return;
                }
            }
        }
    }

    void access(String owner, String name) {
        for (ClassNode type : program.lineage(owner)) {
            for (FieldNode field : type.fields) {
                if (field.name.equals(name) && fields.add(field)) {
                    mention(Type.getType(field.desc));
                    initialize(type.name);
                }
            }
        }
    }

    private void keep(ClassNode type) {
        if (!classes.add(type)) {
            return;
        }
        if (type.nestHostClass != null) {
            mention(Type.getObjectType(type.nestHostClass));
        }
        if ((type.access & ACC_ENUM) != 0) {
            call(type.name, Program.enumValues(type));
        }
    }

    private void keep(ClassNode owner, MethodNode method) {
        if (methods.add(method)) {
            initialize(owner.name);
            declare(method);
            unscanned.push(method);
        }
    }

    private void declare(MethodNode method) {
        if (declared.add(method)) {
            mention(Type.getMethodType(method.desc));
            method.exceptions.forEach(thrown -> mention(Type.getObjectType(thrown)));
        }
    }

    private void initialize(String name) {
        for (ClassNode type : program.lineage(name)) {
            if (initialized.add(type.name)) {
                keep(type);
                MethodNode initializer = Program.declared(type, "<clinit>()V");
                if (initializer != null) {
                    keep(type, initializer);
                }
            }
        }
    }

    private static Set<String> setOf(Map<String, Set<String>> sets, String key) {
        return sets.computeIfAbsent(key, absent -> new HashSet<>());
    }
}
