package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import dev.stackmark.shrinker.intermodule.CallGraph.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Code for what a call does between its arguments and the callee's first instruction: it rejects a null receiver, or
 * initialises the class of a static method. The code uses the callee's slots, and makes no call, which would cost a frame.
 */
final class Preamble {
    private Preamble() {}

    /** The code, often none. It is absent if only a call can do the job. */
    static Optional<List<AbstractInsnNode>> of(Program program, ClassNode caller, CallSite site, Method callee) {
        if (callee.is(ACC_STATIC)) {
            return initialisation(program, caller, callee.owner());
        }
        return Optional.of(site.hasSureReceiver() || beginsByUsingThis(callee.code()) ? List.of() : nullCheck());
    }

    private static List<AbstractInsnNode> nullCheck() {
        var sure = new LabelNode();
        return List.of(
                new VarInsnNode(ALOAD, 0),
                new JumpInsnNode(IFNONNULL, sure),
                new InsnNode(ACONST_NULL),
                new InsnNode(ATHROW),
                sure);
    }

    /** Whether a null {@code this} would throw before anything else happens, and outside the method's own handlers. */
    private static boolean beginsByUsingThis(MethodNode method) {
        List<Boolean> isThis = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof VarInsnNode load && opcode <= ALOAD) {
                isThis.add(load.var == 0);
            } else if (opcode >= ACONST_NULL && opcode <= SIPUSH) {
                isThis.add(false);
            } else if (opcode >= 0) {
                int above = operandsAboveReceiver(instruction);
                return above >= 0 && isThis.get(isThis.size() - 1 - above);
            } else if (method.tryCatchBlocks.stream().anyMatch(block -> block.start.equals(instruction))) {
                return false;
            }
        }
        return false;
    }

    /** Negative for an instruction that has no receiver. */
    private static int operandsAboveReceiver(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call && call.getOpcode() != INVOKESTATIC) {
            return Type.getArgumentCount(call.desc);
        }
        return switch (instruction.getOpcode()) {
            case GETFIELD -> 0;
            case PUTFIELD -> 1;
            default -> -1;
        };
    }

    /** Reading any static field initialises the class that declares it. */
    private static Optional<List<AbstractInsnNode>> initialisation(Program program, ClassNode caller, ClassNode owner) {
        List<ClassNode> pending = initialisedWith(program, owner);
        pending.removeAll(initialisedWith(program, caller));
        if (pending.isEmpty()) {
            return Optional.of(List.of());
        }
        return owner.fields.stream()
                .filter(field -> (field.access & ACC_STATIC) != 0)
                // A constant might be kept for this alone.
                .min(Comparator.comparing((FieldNode field) -> field.value != null)
                        .thenComparing(field -> (field.access & ACC_PUBLIC) == 0))
                .map(field -> List.of(
                        new FieldInsnNode(GETSTATIC, owner.name, field.name, field.desc),
                        new InsnNode(Type.getType(field.desc).getSize() == 2 ? POP2 : POP)));
    }

    /** The types whose static initialisers run when this one is initialised. */
    private static List<ClassNode> initialisedWith(Program program, ClassNode type) {
        List<ClassNode> types = isInterface(type) ? new ArrayList<>(List.of(type)) : program.lineage(type.name);
        types.removeIf(each -> Program.declared(each, "<clinit>()V") == null
                || (isInterface(each) && !each.equals(type) && !hasInstanceCode(each)));
        return types;
    }

    private static boolean isInterface(ClassNode type) {
        return (type.access & ACC_INTERFACE) != 0;
    }

    private static boolean hasInstanceCode(ClassNode type) {
        return type.methods.stream().anyMatch(method -> (method.access & (ACC_STATIC | ACC_ABSTRACT)) == 0);
    }
}
