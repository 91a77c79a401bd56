package dev.stackmark.shrinker.intermodule;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** A call, and how to put the callee's code in its place with as few new slots as possible. */
final class CallSite {
    final MethodInsnNode call;

    private final MethodNode caller;
    private final List<Type> parameters = new ArrayList<>();

    /** For each parameter, the load of the caller's variable that is passed for it, if that is all there is to it. */
    private final List<@Nullable VarInsnNode> loads = new ArrayList<>();

    private final int operandsBelow;
    private final boolean sureReceiver;
    private int firstFreeSlot;

    private CallSite(MethodNode caller, MethodInsnNode call, Frame<BasicValue> types, Frame<SourceValue> sources) {
        this.caller = caller;
        this.call = call;
        if (call.getOpcode() != INVOKESTATIC) {
            parameters.add(Type.getObjectType(call.owner));
        }
        parameters.addAll(List.of(Type.getArgumentTypes(call.desc)));
        operandsBelow = types.getStackSize() - parameters.size();
        for (int i = 0; i < parameters.size(); i++) {
            loads.add(plainLoad(sources.getStack(operandsBelow + i).insns));
        }
        sureReceiver = call.getOpcode() != INVOKESTATIC
                && sources.getStack(operandsBelow).insns.stream().allMatch(source -> isNew(source) || isThis(source))
                && !sources.getStack(operandsBelow).insns.isEmpty();
        for (int slot = 0; slot < types.getLocals(); slot++) {
            if (!types.getLocal(slot).equals(BasicValue.UNINITIALIZED_VALUE)) {
                firstFreeSlot = slot + types.getLocal(slot).getSize();
            }
        }
    }

    /** The calls of a method, in order. Each stays valid while the others are replaced. */
    static List<CallSite> in(ClassNode owner, MethodNode caller) throws AnalyzerException {
        Frame<BasicValue>[] types = new Analyzer<>(new BasicInterpreter()).analyze(owner.name, caller);
        Frame<SourceValue>[] sources = new Analyzer<>(new SourceInterpreter()).analyze(owner.name, caller);
        List<CallSite> sites = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            if (types[i] != null && caller.instructions.get(i) instanceof MethodInsnNode call) {
                sites.add(new CallSite(caller, call, types[i], sources[i]));
            }
        }
        return sites;
    }

    private static boolean isNew(AbstractInsnNode source) {
        return source.getOpcode() == NEW
                || (source.getOpcode() == DUP && source.getPrevious().getOpcode() == NEW);
    }

    private boolean isThis(AbstractInsnNode source) {
        return source instanceof VarInsnNode load
                && load.var == 0
                && (caller.access & ACC_STATIC) == 0
                && !isWritten(caller, 0);
    }

    /** Whether the receiver cannot be null. */
    boolean hasSureReceiver() {
        return sureReceiver;
    }

    private @Nullable VarInsnNode plainLoad(Set<AbstractInsnNode> sources) {
        if (sources.size() != 1 || !(sources.iterator().next() instanceof VarInsnNode load)) {
            return null;
        }
        for (AbstractInsnNode next = load.getNext(); !call.equals(next); next = next.getNext()) {
            if (next == null || writes(next, load.var) || shuffles(next)) {
                return null;
            }
        }
        return load;
    }

    private static boolean writes(AbstractInsnNode instruction, int slot) {
        if (instruction instanceof VarInsnNode store && store.getOpcode() >= ISTORE) {
            return slot >= store.var && slot < store.var + Slots.sizeOf(store);
        }
        return instruction instanceof IincInsnNode increment && increment.var == slot;
    }

    private static boolean shuffles(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        return opcode >= DUP && opcode <= SWAP && instruction.getPrevious().getOpcode() != NEW;
    }

    /** Catching an exception would wipe out the operands that wait below the call. */
    boolean admits(MethodNode callee) {
        return operandsBelow == 0 || callee.tryCatchBlocks.isEmpty();
    }

    /** HotSpot cannot switch to compiled code in the middle of a loop that has operands below it. */
    boolean wouldStrandLoopOf(MethodNode callee) {
        return operandsBelow > 0 && loops(callee.instructions);
    }

    private static boolean loops(InsnList code) {
        return Arrays.stream(code.toArray())
                .anyMatch(each -> each instanceof JumpInsnNode jump && code.indexOf(jump.label) < code.indexOf(jump));
    }

    /** The new code has the line of the call. The caller's stack map must be computed again. */
    void replaceWith(List<AbstractInsnNode> preamble, MethodNode callee) {
        var code = new InsnList();
        int[] slots = passArguments(callee, code);
        Map<LabelNode, LabelNode> labels = new HashMap<>();
        List<AbstractInsnNode> original = new ArrayList<>(preamble);
        callee.instructions.forEach(original::add);
        for (AbstractInsnNode instruction : original) {
            if (instruction instanceof LabelNode label) {
                labels.put(label, new LabelNode());
            }
        }
        copy(original, slots, labels, code);
        // The first handler that matches wins, so the inner ones go first.
        caller.tryCatchBlocks.addAll(
                0,
                callee.tryCatchBlocks.stream()
                        .map(block -> new TryCatchBlockNode(
                                labels.get(block.start), labels.get(block.end), labels.get(block.handler), block.type))
                        .toList());
        caller.instructions.insert(call, code);
        caller.instructions.remove(call);
        caller.tryCatchBlocks.forEach(this::padIfEmpty);
    }

    /** A handler must cover some code, and the call of an empty method leaves none. */
    private void padIfEmpty(TryCatchBlockNode block) {
        AbstractInsnNode first = block.start;
        while (!first.equals(block.end) && first.getOpcode() < 0) {
            first = first.getNext();
        }
        if (first.equals(block.end)) {
            caller.instructions.insert(block.start, new InsnNode(NOP));
        }
    }

    /** Gives the caller's slot for each of the callee's. A parameter that is only read shares that of its argument. */
    private int[] passArguments(MethodNode callee, InsnList code) {
        int[] slots = new int[callee.maxLocals];
        int slot = 0;
        int free = firstFreeSlot;
        for (int i = 0; i < parameters.size(); i++) {
            Type type = parameters.get(i);
            VarInsnNode load = loads.get(i);
            if (load != null && !isWritten(callee, slot) && !isWritten(callee, slot + type.getSize() - 1)) {
                slots[slot] = load.var;
                caller.instructions.remove(load);
            } else {
                slots[slot] = free;
                slots[slot + type.getSize() - 1] = free + type.getSize() - 1;
                code.insert(new VarInsnNode(type.getOpcode(ISTORE), free));
                free += type.getSize();
            }
            slot += type.getSize();
        }
        while (slot < slots.length) {
            slots[slot++] = free++;
        }
        caller.maxLocals = Math.max(caller.maxLocals, free);
        caller.maxStack = Math.max(caller.maxStack, operandsBelow + Math.max(2, callee.maxStack));
        return slots;
    }

    private static boolean isWritten(MethodNode method, int slot) {
        return Arrays.stream(method.instructions.toArray()).anyMatch(instruction -> writes(instruction, slot));
    }

    private static void copy(
            List<AbstractInsnNode> original, int[] slots, Map<LabelNode, LabelNode> labels, InsnList code) {
        var end = new LabelNode();
        AbstractInsnNode last = original.get(original.size() - 1);
        while (last.getOpcode() < 0) {
            last = last.getPrevious();
        }
        for (AbstractInsnNode instruction : original) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof VarInsnNode variable) {
                code.add(new VarInsnNode(opcode, slots[variable.var]));
            } else if (instruction instanceof IincInsnNode increment) {
                code.add(new IincInsnNode(slots[increment.var], increment.incr));
            } else if (opcode >= IRETURN && opcode <= RETURN) {
                if (!instruction.equals(last)) {
                    code.add(new JumpInsnNode(GOTO, end));
                }
            } else if (!(instruction instanceof FrameNode || instruction instanceof LineNumberNode)) {
                code.add(instruction.clone(labels));
            }
        }
        code.add(end);
    }
}
