package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;

import dev.stackmark.shrinker.intermodule.CallGraph.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Lets one class see what the code of another uses, by making that public. Exported packages are never opened. */
final class Visibility {
    private final Program program;
    private final CallGraph calls;
    private final Predicate<ClassNode> isExported;
    private final ClassNode viewer;
    private final List<Runnable> openings = new ArrayList<>();

    Visibility(Program program, CallGraph calls, Predicate<ClassNode> isExported, ClassNode viewer) {
        this.program = program;
        this.calls = calls;
        this.isExported = isExported;
        this.viewer = viewer;
    }

    /** Opens all that the code uses and returns true, or changes nothing and returns false. */
    boolean open(List<AbstractInsnNode> preamble, MethodNode code) {
        openings.clear();
        boolean possible = preamble.stream().allMatch(this::instruction)
                && Arrays.stream(code.instructions.toArray()).allMatch(this::instruction)
                && code.tryCatchBlocks.stream().allMatch(block -> block.type == null || named(block.type));
        if (possible) {
            openings.forEach(Runnable::run);
        }
        return possible;
    }

    private boolean instruction(AbstractInsnNode instruction) {
        if (CallerSensitivity.needsOwnClass(instruction, calls)) {
            return false;
        } else if (instruction instanceof MethodInsnNode call) {
            boolean callsSuper = call.getOpcode() == INVOKESPECIAL && !call.name.equals("<init>");
            return !callsSuper && method(call.owner, call.name + call.desc);
        } else if (instruction instanceof FieldInsnNode access) {
            return field(access.owner, access.name);
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return type(Type.getType(dynamic.desc))
                    && Arrays.stream(dynamic.bsmArgs).allMatch(this::constant);
        } else if (instruction instanceof LdcInsnNode load) {
            return constant(load.cst);
        } else if (instruction instanceof MultiANewArrayInsnNode array) {
            return type(Type.getType(array.desc));
        }
        return !(instruction instanceof TypeInsnNode typed) || named(typed.desc);
    }

    private boolean constant(Object constant) {
        if (constant instanceof Handle handle) {
            return handle.getTag() >= H_INVOKEVIRTUAL
                    && handle.getTag() != H_INVOKESPECIAL
                    && type(Type.getType(handle.getDesc()))
                    && method(handle.getOwner(), handle.getName() + handle.getDesc());
        }
        return !(constant instanceof Type type) || type(type);
    }

    private boolean named(String internalName) {
        return type(Type.getObjectType(internalName));
    }

    private boolean type(Type type) {
        if (type.getSort() == Type.METHOD) {
            return type(type.getReturnType())
                    && Arrays.stream(type.getArgumentTypes()).allMatch(this::type);
        } else if (type.getSort() == Type.ARRAY) {
            return type(type.getElementType());
        }
        ClassNode own = type.getSort() == Type.OBJECT ? program.find(type.getInternalName()) : null;
        return own == null || member(own, own.access, access -> own.access = access);
    }

    private boolean field(String owner, String name) {
        for (ClassNode type : program.lineage(owner)) {
            for (FieldNode field : type.fields) {
                if (field.name.equals(name)) {
                    return named(owner) && member(type, field.access, access -> field.access = access);
                }
            }
        }
        return named(owner) && !program.isProtectedInJdk(owner, name);
    }

    private boolean method(String owner, String signature) {
        Method method = calls.declaration(owner, signature);
        if (method == null) {
            return named(owner) && !program.isProtectedInJdk(owner, signature);
        }
        return named(owner)
                && !wouldChangeDispatch(method)
                && member(method.owner(), method.code().access, access -> method.code().access = access);
    }

    private boolean wouldChangeDispatch(Method method) {
        return !method.is(ACC_PUBLIC | ACC_PROTECTED)
                && !method.code().name.equals("<init>")
                && (calls.namesakesBelow(method).stream()
                                .anyMatch(below -> method.is(ACC_PRIVATE) || !inOnePackage(below, method.owner()))
                        || calls.hidesDefaultBelow(method));
    }

    private boolean member(ClassNode owner, int access, IntConsumer setAccess) {
        if ((access & ACC_PUBLIC) != 0
                || owner.equals(viewer)
                || ((access & ACC_PRIVATE) == 0 && inOnePackage(owner, viewer))) {
            return true;
        }
        openings.add(() -> setAccess.accept((access & ~(ACC_PRIVATE | ACC_PROTECTED)) | ACC_PUBLIC));
        return !isExported.test(owner);
    }

    private static boolean inOnePackage(ClassNode one, ClassNode other) {
        return packageOf(one).equals(packageOf(other));
    }

    private static String packageOf(ClassNode type) {
        return type.name.substring(0, type.name.lastIndexOf('/') + 1);
    }
}
