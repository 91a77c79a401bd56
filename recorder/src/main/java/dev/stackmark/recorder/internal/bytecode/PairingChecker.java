package dev.stackmark.recorder.internal.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * Proves that every path from a mark reaches exactly one matching pop before it leaves the method. It carries the list
 * of open marks along every edge of the control flow, exceptions included, and paths that meet must agree on it.
 */
public final class PairingChecker {
    /** Told of each method that has marks or pops. */
    public interface Listener {
        void paired(String function);

        /** The first fault found in a function. {@code file} is empty and {@code line} is 0 without debug data. */
        void unpaired(String function, String file, int line, String problem);
    }

    /** A mark's name, and whether the instrumenter made it. */
    private record Mark(String name, boolean automatic) {}

    private record Fault(int index, String problem) {}

    private final MethodNode method;
    private final Flow flow;
    private final Map<Integer, List<Mark>> openBefore = new HashMap<>();
    private final Deque<Integer> pending = new ArrayDeque<>();
    private final List<Fault> faults = new ArrayList<>();

    private PairingChecker(MethodNode method, Flow flow) {
        this.method = method;
        this.flow = flow;
    }

    public static void check(ClassFile file, Listener listener) throws MalformedClassException {
        ClassNode owner = file.parse();
        for (MethodNode method : owner.methods) {
            if (Arrays.stream(method.instructions.toArray())
                    .allMatch(i -> RecorderCall.of(i).isEmpty())) {
                continue;
            }
            String function = FunctionNames.of(owner.name, method.name, method.desc);
            try {
                PairingChecker checker = new PairingChecker(method, new Flow(owner.name, method));
                String source = owner.sourceFile == null ? "" : owner.sourceFile;
                checker.firstFault()
                        .ifPresentOrElse(
                                fault ->
                                        listener.unpaired(function, source, checker.lineOf(fault.index), fault.problem),
                                () -> listener.paired(function));
            } catch (AnalyzerException e) {
                throw MalformedClassException.in(function, e);
            }
        }
    }

    /** Exception edges are taken last, as a missing pop on a plain path explains more than its effect on a handler. */
    private Optional<Fault> firstFault() {
        Deque<Integer> throwers = new ArrayDeque<>();
        reach(0, List.of());
        while (faults.isEmpty() && !(pending.isEmpty() && throwers.isEmpty())) {
            if (pending.isEmpty()) {
                followException(throwers.remove());
            } else {
                int index = pending.remove();
                step(index);
                if (mayThrow(index)) {
                    throwers.add(index);
                }
            }
        }
        return faults.stream().findFirst();
    }

    private void step(int index) {
        AbstractInsnNode instruction = method.instructions.get(index);
        List<Mark> open = new ArrayList<>(openAt(index));
        RecorderCall call = RecorderCall.of(instruction).orElse(null);
        if (call == RecorderCall.MARK || call == RecorderCall.ENTER) {
            open.add(markOf(instruction, call == RecorderCall.ENTER));
        } else if (call == RecorderCall.POP || call == RecorderCall.EXIT) {
            pop(index, open, markOf(instruction, call == RecorderCall.EXIT));
        } else if (Flow.isReturn(instruction) && !open.isEmpty()) {
            faults.add(new Fault(index, "returns without a pop of " + innermost(open)));
        }
        flow.successors(index).forEach(next -> reach(next, open));
    }

    private void pop(int index, List<Mark> open, Mark popped) {
        if (open.isEmpty()) {
            faults.add(new Fault(index, "pops " + popped.name + ", which is not marked"));
        } else if (open.get(open.size() - 1).equals(popped)) {
            open.remove(open.size() - 1);
        } else if (popped.automatic) {
            faults.add(new Fault(index, "returns without a pop of " + innermost(open)));
        } else {
            faults.add(new Fault(index, "pops " + popped.name + ", but the innermost mark is " + innermost(open)));
        }
    }

    private void followException(int index) {
        List<Mark> open = openAt(index);
        for (TryCatchBlockNode block : flow.handlers(index)) {
            if (isAutomaticHandler(block) && open.size() > 1) {
                break;
            }
            reach(method.instructions.indexOf(block.handler), open);
            if (block.type == null || block.type.equals("java/lang/Throwable")) {
                return;
            }
        }
        // The recorder itself drops the mark of a constructor whose super(...) threw.
        boolean dropped = open.size() == 1 && open.get(0).automatic && flow.isDelegation(index);
        if (!open.isEmpty() && !dropped) {
            faults.add(new Fault(index, "an exception here leaves without a pop of " + innermost(open)));
        }
    }

    private void reach(int index, List<Mark> open) {
        List<Mark> known = openBefore.putIfAbsent(index, open);
        if (known == null) {
            pending.add(index);
        } else if (!known.equals(open)) {
            String mark = innermost(known.size() > open.size() ? known : open);
            faults.add(new Fault(index, mark + " is marked on only some paths to here"));
        }
    }

    private List<Mark> openAt(int index) {
        return openBefore.getOrDefault(index, List.of());
    }

    private static String innermost(List<Mark> open) {
        return open.get(open.size() - 1).name;
    }

    private static boolean isAutomaticHandler(TryCatchBlockNode block) {
        AbstractInsnNode instruction = block.handler;
        while (instruction.getOpcode() < 0) {
            instruction = instruction.getNext();
        }
        return instruction.getNext() != null
                && RecorderCall.of(instruction.getNext()).orElse(null) == RecorderCall.EXIT;
    }

    /** A name that is not a constant is known by the variable that it is read from. */
    private static Mark markOf(AbstractInsnNode call, boolean automatic) {
        AbstractInsnNode argument = call.getPrevious();
        while (argument instanceof LineNumberNode || argument instanceof LabelNode) {
            argument = argument.getPrevious();
        }
        if (argument instanceof LdcInsnNode constant && constant.cst instanceof String name) {
            return new Mark('"' + (automatic ? name.split(";", 2)[0] : name) + '"', automatic);
        }
        if (argument instanceof VarInsnNode variable) {
            return new Mark("the name in local " + variable.var, automatic);
        }
        if (argument instanceof FieldInsnNode field) {
            return new Mark("the name in " + field.name, automatic);
        }
        return new Mark("a computed name", automatic);
    }

    /** Leaves out the errors that any instruction may raise, and the recorder's own calls. */
    private boolean mayThrow(int index) {
        AbstractInsnNode instruction = method.instructions.get(index);
        int opcode = instruction.getOpcode();
        return switch (opcode) {
            case Opcodes.IDIV, Opcodes.LDIV, Opcodes.IREM, Opcodes.LREM, Opcodes.MULTIANEWARRAY -> true;
            case Opcodes.NEW, Opcodes.INSTANCEOF -> false;
            default ->
                (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
                        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
                        || (opcode >= Opcodes.GETFIELD
                                && opcode <= Opcodes.MONITOREXIT
                                && RecorderCall.of(instruction).isEmpty());
        };
    }

    private int lineOf(int index) {
        AbstractInsnNode at = method.instructions.get(index);
        while (at.getOpcode() < 0 && at.getNext() != null) {
            at = at.getNext();
        }
        for (; at != null; at = at.getPrevious()) {
            if (at instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }
}
