package dev.stackmark.recorder.internal.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/** The control flow of one method, by instruction index. */
final class Flow {
    private static final BasicValue THIS = new BasicValue(Type.getObjectType("this"));

    private final MethodNode method;
    private final List<List<Integer>> successors = new ArrayList<>();
    private final Analyzer<BasicValue> analyzer = new Analyzer<>(new ThisTracker()) {
        @Override
        protected void newControlFlowEdge(int from, int to) {
            if (!successors.get(from).contains(to)) {
                successors.get(from).add(to);
            }
        }
    };

    Flow(String owner, MethodNode method) throws AnalyzerException {
        this.method = method;
        for (int i = 0; i < method.instructions.size(); i++) {
            successors.add(new ArrayList<>(2));
        }
        analyzer.analyze(owner, method);
    }

    static boolean isReturn(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
    }

    /** Where control goes when the instruction does not throw. */
    List<Integer> successors(int index) {
        return successors.get(index);
    }

    /** The handlers that cover the instruction, in the order in which they are tried. */
    List<TryCatchBlockNode> handlers(int index) {
        List<TryCatchBlockNode> handlers = analyzer.getHandlers(index);
        return handlers == null ? List.of() : handlers;
    }

    boolean isReachable(int index) {
        return analyzer.getFrames()[index] != null;
    }

    /** Whether the instruction is a constructor's {@code super(...)} or {@code this(...)}. */
    boolean isDelegation(int index) {
        Frame<BasicValue> frame = analyzer.getFrames()[index];
        return frame != null
                && method.instructions.get(index) instanceof MethodInsnNode call
                && call.name.equals("<init>")
                && THIS.equals(frame.getStack(frame.getStackSize() - Type.getArgumentTypes(call.desc).length - 1));
    }

    /** Whether local 0 still holds {@code this} at the instruction. */
    boolean holdsThis(int index) {
        return isReachable(index) && THIS.equals(analyzer.getFrames()[index].getLocal(0));
    }

    /** The instructions of a constructor that run before {@code this} is initialized, its delegations included. */
    BitSet prologue() {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            int index = pending.pop();
            if (!reached.get(index)) {
                reached.set(index);
                if (!isDelegation(index)) {
                    pending.addAll(successors(index));
                    handlers(index).forEach(block -> pending.add(method.instructions.indexOf(block.handler)));
                }
            }
        }
        return reached;
    }

    /** Tells {@code this} from every other reference. */
    private static final class ThisTracker extends BasicInterpreter {
        ThisTracker() {
            super(Opcodes.ASM9);
        }

        @Override
        public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            return isInstanceMethod && local == 0 ? THIS : super.newParameterValue(isInstanceMethod, local, type);
        }

        @Override
        public BasicValue merge(BasicValue one, BasicValue other) {
            boolean differentReferences = one.isReference() && other.isReference() && !one.equals(other);
            return differentReferences ? BasicValue.REFERENCE_VALUE : super.merge(one, other);
        }
    }
}
